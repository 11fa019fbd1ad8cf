package org.s5workbench.stl.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.S5Package;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.model.text.References;

/** Fills the references of a listing's model from the {@link Resolver}. */
final class ListingReferences extends References {
  private final Supplier<Resolver> resolvers;
  private final Surroundings surroundings;
  private Resolver resolver;

  ListingReferences(Surroundings surroundings, Supplier<Resolver> resolvers) {
    this.surroundings = surroundings;
    this.resolvers = resolvers;
  }

  synchronized void forget() {
    resolver = null;
  }

  @Override
  protected synchronized EObject resolve(EObject from, EReference reference) {
    resolver = resolver == null ? resolvers.get() : resolver;
    Optional<? extends EObject> found;
    if (from instanceof ActualParameter actual) {
      found =
          resolver
              .formal(actual)
              .flatMap(
                  formal ->
                      callee(actual)
                          .flatMap(callee -> resolver.parameters(callee).find(formal.name())));
    } else if (reference == S5Package.Literals.OPERAND_TEXT__SYMBOL) {
      found =
          resolver
              .symbol((OperandText) from)
              .map(entry -> surroundings.symbolTable().getLines().get(entry.line() - 1));
    } else if (reference == S5Package.Literals.OPERAND_TEXT__BLOCK) {
      found = resolver.block((OperandText) from).flatMap(surroundings::block);
    } else if (from.eContainer() instanceof Statement statement) {
      found =
          reference == S5Package.Literals.LOCAL_OPERAND__TARGET
              ? resolver.target(statement)
              : resolver.parameter(statement);
    } else {
      found = Optional.empty();
    }
    return found.orElse(null);
  }

  private static Optional<CodeBlock> callee(ActualParameter actual) {
    OperandText operand = ((Statement) actual.eContainer()).getOperand();
    return operand != null && operand.getBlock() instanceof CodeBlock block
        ? Optional.of(block)
        : Optional.empty();
  }

  @Override
  public List<? extends EObject> candidates(EObject from, EReference reference) {
    if (reference == S5Package.Literals.OPERAND_TEXT__SYMBOL) {
      return surroundings.symbolTable().getLines();
    } else if (reference == S5Package.Literals.OPERAND_TEXT__BLOCK) {
      return surroundings.blockIds().stream()
          .flatMap(id -> surroundings.block(id).stream())
          .toList();
    } else if (reference == S5Package.Literals.LOCAL_OPERAND__TARGET) {
      return Stream.ofNullable(EcoreUtil2.getContainerOfType(from, Segment.class))
          .flatMap(segment -> segment.getStatements().stream())
          .toList();
    }
    Optional<CodeBlock> block =
        from instanceof ActualParameter actual
            ? callee(actual)
            : Optional.ofNullable(EcoreUtil2.getContainerOfType(from, CodeBlock.class));
    return block.<List<FormalParameter>>map(CodeBlock::getParameters).orElse(List.of());
  }
}
