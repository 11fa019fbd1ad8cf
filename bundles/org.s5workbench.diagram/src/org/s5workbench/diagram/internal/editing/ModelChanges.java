package org.s5workbench.diagram.internal.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Commented;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/** Changes the objects of a listing's model that stand behind the lines of a diagram. */
final class ModelChanges {
  private final ListingModel model;
  private EObject firstAdded;

  ModelChanges(ListingModel model) {
    this.model = model;
  }

  /** The object that best stands for what was added; null if nothing was. */
  EObject firstAdded() {
    return firstAdded;
  }

  /** This model's object for a line that was drawn from another model of the same text. */
  EObject objectOf(BlockLine line) {
    return model.objectAt(line.line()).orElseThrow();
  }

  /** An implied segment end has the line of the next segment's heading. */
  Segment segmentOf(BlockLine line) {
    var segment = (Segment) objectOf(line).eContainer();
    List<Segment> all = ((CodeBlock) segment.eContainer()).getSegments();
    return line.object() == null ? all.get(all.indexOf(segment) - 1) : segment;
  }

  /** Adds a statement in front of a line, above that line's remarks. */
  void insertBefore(BlockLine next, BlockLine wanted) {
    List<Statement> statements = segmentOf(next).getStatements();
    insert(
        statements,
        next.object() == null ? statements.size() : statements.indexOf(objectOf(next)),
        wanted);
  }

  Statement insert(List<Statement> statements, int index, BlockLine wanted) {
    var added = (Statement) EcoreUtil.copy(wanted.object());
    added.setOperation(wanted.mnemonic());
    statements.add(index, added);
    if (firstAdded == null && !isStructure(wanted) && !wanted.isLoad()) {
      firstAdded = added;
    }
    return added;
  }

  /** Gives a line the operation and the operand of another. */
  void respell(BlockLine old, BlockLine wanted) {
    EObject object = objectOf(old);
    OperandText operand = EcoreUtil.copy(Resolver.operandOf(wanted.object()));
    if (object instanceof Statement statement) {
      statement.setOperation(wanted.mnemonic());
      statement.setOperand(operand);
    } else {
      ((ActualParameter) object).setOperand(operand);
    }
  }

  /** The comment of a bracket is about the logic that stays, and so stays too. */
  void delete(BlockLine line) {
    if (isStructure(line)) {
      model.removeLeavingComment((Commented) objectOf(line));
    } else {
      EcoreUtil.remove(objectOf(line));
    }
  }

  private static boolean isStructure(BlockLine s) {
    return s.isPadding() || s.is(Action.OR_GROUP, Action.CLOSE) || s.opensBracket();
  }

  /**
   * Adds an empty segment below the one that ends in this line, and renumbers those that follow.
   */
  void addSegment(BlockLine last, String title) {
    Segment above = segmentOf(last);
    List<Segment> segments = ((CodeBlock) above.eContainer()).getSegments();
    int index = segments.indexOf(above) + 1;
    segments.stream()
        .skip(index)
        .map(Segment::getHeading)
        .filter(heading -> heading != null && heading.getNumber() > 0)
        .forEach(heading -> heading.setNumber(heading.getNumber() + 1));
    Statement end = S5Factory.eINSTANCE.createStatement();
    end.setOperation(Spelling.SEGMENT_END);
    if (last.is(Action.BLOCK_END)) {
      // Its label stays where it is, since a jump cannot leave its segment.
      ((Statement) objectOf(last)).setOperation(Spelling.SEGMENT_END);
      end.setOperation(last.mnemonic());
    }
    Segment added = S5Factory.eINSTANCE.createSegment();
    added.setHeading(S5Factory.eINSTANCE.createSegmentHeading());
    added.getHeading().setNumber(index + 1);
    added.getHeading().setTitle(title);
    added.getStatements().add(end);
    segments.add(index, added);
    firstAdded = end;
  }

  void keepRemarksAbove(Statement added, BlockLine first) {
    model.keepRemarksAbove(added, first.line());
  }
}
