package org.s5workbench.analysis;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.DataRow;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ProgramModel;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Subject;

/** Tells what one line of a block names. */
record SelectionFinder(Analysis analysis, CompiledBlock block, int line) {
  /** A label or parameter name in front counts if the column is on it, and else the operand. */
  Optional<Selection> at(int column) {
    ListingModel listing = ProgramModel.of(analysis.program()).listing(block.source());
    EObject object = listing.objectAt(line).orElse(null);
    Optional<Selection> front = inFront(object).map(Selection::of);
    return front
        .filter(found -> listing.written().isBeforeColon(line, column))
        .or(() -> local(Resolver.operandOf(object)).map(Selection::of))
        .or(() -> global(object))
        .or(() -> front);
  }

  private Optional<Subject> inFront(EObject object) {
    if (object instanceof ActualParameter actual) {
      return resolver()
          .callee((Statement) actual.eContainer())
          .map(callee -> new Subject.Formal(callee, actual.getName()));
    }
    return defined(object);
  }

  private Optional<Subject> local(OperandText operand) {
    return operand instanceof LocalOperand local
        ? defined(local.getTarget()).or(() -> defined(local.getParameter()))
        : Optional.empty();
  }

  private Optional<Subject> defined(EObject object) {
    if (object instanceof Statement statement && statement.getLabel() != null) {
      var segment = (Segment) statement.eContainer();
      int number = ((CodeBlock) segment.eContainer()).getSegments().indexOf(segment) + 1;
      return Optional.of(new Subject.Label(block.id(), number, statement.getLabel()));
    }
    return object instanceof FormalParameter formal && formal.getName() != null
        ? Optional.of(new Subject.Formal(block.id(), formal.getName()))
        : Optional.empty();
  }

  private Optional<Selection> global(EObject object) {
    if (object instanceof Block) {
      return Optional.of(Selection.of(new Subject.Global(block.id().operand())));
    } else if (object instanceof DataRow row) {
      Address word = Address.of(block.id(), Operand.of(Area.DW, row.getAddress()));
      return Optional.of(Selection.of(word, Optional.empty()));
    }
    OperandText written = Resolver.operandOf(object);
    Optional<String> symbol =
        written instanceof SymbolicOperand
            ? resolver().symbol(written).map(Symbols.Entry::name)
            : Optional.empty();
    return resolver()
        .address(written)
        .map(operand -> analysis.addressAt(block.source().name(), line, operand))
        .map(address -> Selection.of(address, symbol));
  }

  private Resolver resolver() {
    return Resolver.of(analysis.program(), block.source().mnemonics());
  }
}
