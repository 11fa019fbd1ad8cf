package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Statement;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/** Proposes how to mend the problems of a line. */
public final class QuickFixes {
  private final ScannedListing listing;
  private final Scope scope;
  private final ListingLine line;
  private final EditedPart part;
  private final EObject object;

  private QuickFixes(ScannedListing listing, Scope scope, ListingLine line) {
    this.listing = listing;
    this.scope = scope;
    this.line = line;
    part = EditedPart.around(listing, scope, line);
    object = part.objectAt(line);
  }

  /** There are none unless the scope's program was compiled from this very text. */
  public static List<Fix> at(ScannedListing listing, Scope scope, int offset) {
    var fixes = new QuickFixes(listing, scope, listing.lineAt(offset));
    return scope.problemsOf(listing).stream()
        .filter(problem -> problem.line() == fixes.line.index() + 1)
        .<Fix>flatMap(fixes::of)
        .distinct()
        .toList();
  }

  private Stream<? extends Fix> of(Problem problem) {
    return switch (problem.code()) {
      case MISSING_BLOCK -> newBlock().stream();
      case MISSING_BLOCK_END -> Stream.of(blockEnd());
      case UNKNOWN_SYMBOL -> symbol();
      case UNKNOWN_LABEL -> local(part.labelsAround(object).stream().map(Statement::getLabel));
      case UNKNOWN_PARAMETER ->
          Stream.concat(
              local(part.declarations().stream().map(FormalParameter::getName)), declarations());
      case OUTDATED_CALL -> calls();
      case OTHER, OTHER_MNEMONICS -> Stream.empty();
    };
  }

  private Optional<Fix> newBlock() {
    return part.address(object)
        .flatMap(Operand::block)
        .filter(
            id ->
                scope
                    .cpu()
                    .programmable(id.type())
                    .filter(range -> range.contains(id.number()))
                    .isPresent())
        .map(id -> new Fix.NewBlock(id, BlockStub.of(id, part, object)));
  }

  private Fix blockEnd() {
    ListingLine last =
        listing.blockAround(line).stream()
            .filter(other -> !other.isFree())
            .reduce(line, (earlier, later) -> later);
    return insertion("End the block with BE", last, Layout.statement("", "BE", ""));
  }

  private Fix insertion(String title, ListingLine above, String text) {
    return new Fix.Edits(
        title, List.of(new Edit(above.end(), above.end(), listing.lineBreak() + text)));
  }

  private Stream<Fix> symbol() {
    Stream<String> names =
        scope.program().symbols().entries().stream()
            .filter(entry -> takes(entry.operand()))
            .map(Symbols.Entry::name);
    return Stream.concat(
        changes(TokenKind.SYMBOL, names, Spelling::symbol),
        Stream.of(new Fix.NewSymbol(line.value(TokenKind.SYMBOL))));
  }

  private boolean takes(Operand operand) {
    var shape = new OperandShape.Address(operand.area(), operand.hasBit());
    return object instanceof ActualParameter
        || part.operations(object).stream().anyMatch(operation -> operation.shape().equals(shape));
  }

  private Stream<Fix> local(Stream<String> names) {
    return changes(TokenKind.LOCAL, names, name -> "=" + Spelling.name(name));
  }

  private Stream<Fix> changes(
      TokenKind kind, Stream<String> names, UnaryOperator<String> spelling) {
    return line.token(kind).stream()
        .flatMap(
            token ->
                Likeness.nearest(line.value(token), names).stream()
                    .map(spelling)
                    .map(
                        name ->
                            new Fix.Edits(
                                "Change to " + name,
                                List.of(new Edit(token.start(), token.end(), name)))));
  }

  private Stream<Fix> declarations() {
    String name = line.value(TokenKind.LOCAL);
    Optional<ListingLine> last =
        listing.blockAround(line).stream()
            .takeWhile(other -> !other.has(TokenKind.COLON))
            .filter(other -> other.has(TokenKind.NAME_KEYWORD, TokenKind.DECL_KEYWORD))
            .reduce((earlier, later) -> later);
    if (last.isEmpty() || name.isEmpty() || name.length() > FunctionHead.PARAMETER_NAME_LENGTH) {
      return Stream.empty();
    }
    return Stream.of(ParameterType.values())
        .filter(
            type ->
                part.operations(object).stream()
                    .anyMatch(
                        op -> op.shape() instanceof OperandShape.Formal && type.suits(op.action())))
        .map(type -> type.text(scope.mnemonics()))
        .map(
            type ->
                insertion(
                    "Declare " + name + " as " + type,
                    last.get(),
                    Layout.declaration(Spelling.name(name), type)));
  }

  private Stream<Fix> calls() {
    Optional<? extends EObject> call =
        part.callee(object).isPresent() ? Optional.of(object) : part.callAbove(object);
    Optional<Edit> edit = call.flatMap(it -> CallUpdate.of(part, it));
    if (edit.isEmpty()) {
      return Stream.empty();
    }
    BlockId callee = call.flatMap(part::callee).orElseThrow();
    Set<String> outdated =
        scope.program().problems().stream()
            .filter(problem -> problem.code() == Problem.Code.OUTDATED_CALL)
            .map(Problem::file)
            .collect(Collectors.toSet());
    List<String> sources =
        scope.program().text().sources().stream()
            .filter(
                source ->
                    outdated.contains(source.name())
                        && !CallUpdate.all(new ScannedListing(source.text()), scope, callee)
                            .isEmpty())
            .map(Source::name)
            .distinct()
            .toList();
    return Stream.of(
        new Fix.Edits("Update this call of " + callee, List.of(edit.get())),
        new Fix.AllCalls(callee, sources));
  }
}
