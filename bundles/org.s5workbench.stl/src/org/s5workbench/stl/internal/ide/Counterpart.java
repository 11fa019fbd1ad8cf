package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/**
 * The address of a symbol, or the symbol of an address.
 *
 * @param line from 0
 * @param offset behind the operand
 */
public record Counterpart(int line, int offset, String text) {
  public static List<Counterpart> of(ScannedListing listing, Scope scope) {
    return EditedPart.blocks(listing, scope)
        .flatMap(part -> part.objects().flatMap(object -> of(part, object).stream()))
        .toList();
  }

  private static Optional<Counterpart> of(EditedPart part, EObject object) {
    OperandText operand = Resolver.operandOf(object);
    return part.resolver()
        .symbol(operand)
        .filter(entry -> !entry.name().isEmpty())
        .map(
            entry -> {
              ListingLine line = part.lineOf(object);
              return new Counterpart(
                  line.index(),
                  line.token(TokenKind.SYMBOL, TokenKind.OPERAND).orElseThrow().end(),
                  operand instanceof SymbolicOperand
                      ? entry.operand().format(part.scope().mnemonics())
                      : Spelling.symbol(entry.name()));
            });
  }
}
