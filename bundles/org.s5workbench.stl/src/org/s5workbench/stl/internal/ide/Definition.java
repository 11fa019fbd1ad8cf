package org.s5workbench.stl.internal.ide;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;

/** Where the name from {@code start} up to {@code end} is defined. */
public record Definition(int start, int end, Target target) {
  /** A place in the program. */
  public sealed interface Target {}

  /** Characters of the same listing. */
  public record Here(int start, int end) implements Target {}

  /** A line, from 1, of the listing with this {@link Source#name}. */
  public record InListing(String source, int line) implements Target {}

  /** A line of the symbol table, from 1. */
  public record InSymbolTable(int line) implements Target {}

  /** Finds a block, a label, a formal parameter, or an operand's line in the symbol table. */
  public static Optional<Definition> at(ScannedListing listing, Scope scope, int offset) {
    ListingLine line = listing.lineAt(offset);
    EditedPart part = EditedPart.around(listing, scope, line);
    EObject object = part.objectAt(line);
    return line.tokenAt(offset)
        .flatMap(
            token ->
                target(part, object, token.kind())
                    .map(target -> new Definition(token.start(), token.end(), target)));
  }

  private static Optional<Target> target(EditedPart part, EObject object, TokenKind kind) {
    return switch (kind) {
      case LOCAL ->
          local(part, object)
              .flatMap(found -> part.lineOf(found).token(TokenKind.LABEL, TokenKind.NAME))
              .map(name -> new Here(name.start(), name.end()));
      case OPERAND, SYMBOL ->
          part.address(object)
              .flatMap(Operand::block)
              .flatMap(part.scope().program()::block)
              .<Target>map(block -> new InListing(block.source().name(), block.lineRange().first()))
              .or(() -> part.symbol(object).map(entry -> new InSymbolTable(entry.line())));
      default -> Optional.empty();
    };
  }

  /** The statement that a jump leads to, or the declaration of a formal operand. */
  static Optional<EObject> local(EditedPart part, EObject line) {
    return line instanceof Statement statement
        ? part.resolver()
            .target(statement)
            .map(EObject.class::cast)
            .or(() -> part.resolver().parameter(statement))
        : Optional.empty();
  }
}
