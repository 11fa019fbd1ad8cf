package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.Segment;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Operation;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.LineFields;
import org.s5workbench.stl.internal.syntax.LineOrder;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.ParsedListing;
import org.s5workbench.stl.model.Resolver;

/** A part of an edited listing as a model, with the lines that its objects stand in. */
record EditedPart(ScannedListing listing, Scope scope, ParsedListing parsed, Resolver resolver) {
  static EditedPart around(ScannedListing listing, Scope scope, ListingLine line) {
    return new EditedPart(listing, scope, listing.modelAround(line), scope.resolver());
  }

  static Stream<EditedPart> blocks(ScannedListing listing, Scope scope) {
    return listing.models().map(parsed -> new EditedPart(listing, scope, parsed, scope.resolver()));
  }

  /** Null for a line that gives none. */
  EObject objectAt(ListingLine line) {
    return parsed.objectAt(line.index()).orElse(null);
  }

  ListingLine lineOf(EObject object) {
    return listing.lines().get(parsed.line(object));
  }

  /** Those that have a line, from the top. */
  Stream<EObject> objects() {
    return LineOrder.of(parsed.model(), parsed::line).stream().filter(LineFields::hasLine);
  }

  Optional<Block> block() {
    return parsed.model().getBlocks().stream().findFirst();
  }

  Optional<BlockId> id() {
    return block().flatMap(Resolver::idOf);
  }

  List<FormalParameter> declarations() {
    return block().orElse(null) instanceof CodeBlock code
        ? code.getParameters().stream().filter(formal -> formal.getName() != null).toList()
        : List.of();
  }

  /** The statements of a line's segment that have a label. */
  List<Statement> labelsAround(EObject line) {
    return Stream.ofNullable(EcoreUtil2.getContainerOfType(line, Segment.class))
        .flatMap(segment -> segment.getStatements().stream())
        .filter(statement -> statement.getLabel() != null)
        .toList();
  }

  Optional<Operand> address(EObject line) {
    return resolver.address(Resolver.operandOf(line));
  }

  Optional<Symbols.Entry> symbol(EObject line) {
    return Resolver.operandOf(line) instanceof SymbolicOperand symbol
        ? resolver.symbol(symbol)
        : address(line).flatMap(scope.program().symbols()::of);
  }

  List<Operation> operations(EObject line) {
    return line instanceof Statement statement ? resolver.operations(statement) : List.of();
  }

  Optional<Instruction> instruction(EObject line) {
    return line instanceof Statement statement ? resolver.instruction(statement) : Optional.empty();
  }

  Optional<BlockId> callee(EObject line) {
    return line instanceof Statement statement ? resolver.callee(statement) : Optional.empty();
  }

  /** What stands in front of the colon. A parameter that has no value yet is read as a label. */
  static String frontName(EObject line) {
    return line instanceof ActualParameter actual
        ? actual.getName()
        : line instanceof Statement statement ? statement.getLabel() : null;
  }

  /** The formal parameter that this line gives a value, if it stands below a call. */
  Optional<FunctionHead.Parameter> parameterAt(EObject line) {
    return Optional.ofNullable(frontName(line))
        .flatMap(
            name ->
                callAbove(line)
                    .flatMap(resolver::callee)
                    .flatMap(resolver::head)
                    .flatMap(head -> Resolver.formal(head, -1, name)));
  }

  /** The call in whose parameter list this line may stand. */
  Optional<Statement> callAbove(EObject line) {
    Statement own = EcoreUtil2.getContainerOfType(line, Statement.class);
    if (own == null) {
      return Optional.empty();
    }
    List<Statement> statements = ((Segment) own.eContainer()).getStatements();
    int last = statements.indexOf(own) - (own == line ? 1 : 0);
    for (int index = last; index >= Math.max(0, last - CpuProfile.MAX_PARAMETERS); index--) {
      Statement above = statements.get(index);
      if (resolver.callee(above).isPresent()) {
        return Optional.of(above);
      }
      if (above.getLabel() == null || above.getOperand() instanceof LocalOperand) {
        break;
      }
    }
    return Optional.empty();
  }
}
