package org.s5workbench.analysis.refactoring;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.Place;
import org.s5workbench.stl.model.ProgramModel;
import org.s5workbench.stl.model.Resolver;

/** The model of one listing, with the changes that a refactoring has planned for it. */
final class ListingDraft {
  private final ListingModel model;
  private final Resolver resolver;

  /** They wait until all places are found, since the references follow the text. */
  private final List<Runnable> changes = new ArrayList<>();

  ListingDraft(ProgramModel program, Source source) {
    model = program.listing(source);
    resolver = program.resolver(source.mnemonics());
  }

  ListingModel model() {
    return model;
  }

  Resolver resolver() {
    return resolver;
  }

  /** All objects of a kind, from the top. */
  <T extends EObject> List<T> all(Class<T> kind) {
    return EcoreUtil2.getAllContentsOfType(model.root(), kind);
  }

  Place placeOf(OperandText operand) {
    return model.written().operandPlace(model.lineOf(operand.eContainer()));
  }

  void plan(Runnable change) {
    changes.add(change);
  }

  void writeSymbol(OperandText old, String name) {
    replace(old, S5Factory.eINSTANCE.createSymbolicOperand(), name);
  }

  void writeAddress(OperandText old, Operand operand) {
    replace(old, S5Factory.eINSTANCE.createAbsoluteOperand(), operand.format(resolver.mnemonics()));
  }

  private void replace(OperandText old, OperandText operand, String text) {
    operand.setText(text);
    plan(() -> EcoreUtil.replace(old, operand));
    if (old.eContainer() instanceof Statement statement) {
      // An old spelling of the operation is read only together with its absolute operand.
      resolver
          .instruction(statement)
          .filter(meant -> !resolver.operations(statement).contains(meant.operation()))
          .map(meant -> meant.action().mnemonic(resolver.mnemonics()))
          .ifPresent(mnemonic -> plan(() -> statement.setOperation(mnemonic)));
    }
  }

  List<TextEdit> edits() {
    return changes.isEmpty()
        ? List.of()
        : TextEdit.of(
            model.source(), model.edits(model.command(() -> changes.forEach(Runnable::run))));
  }
}
