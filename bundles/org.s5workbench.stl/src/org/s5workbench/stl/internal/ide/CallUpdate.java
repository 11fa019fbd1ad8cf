package org.s5workbench.stl.internal.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.BlockName;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Resolver;
import org.s5workbench.stl.model.Spelling;

/**
 * Brings calls into line with the head of their function block. Values follow their parameter's
 * name. A new parameter is left empty, and so an error; a dropped one is kept as a comment.
 */
public final class CallUpdate {
  private CallUpdate() {}

  public static List<Edit> all(ScannedListing listing, Scope scope, BlockId callee) {
    // After DO, another block is called than the one that is named.
    return EditedPart.blocks(listing, scope)
        .flatMap(
            part ->
                part.objects()
                    .filter(
                        call ->
                            part.callee(call).equals(Optional.of(callee))
                                && !part.resolver().isPlaceholder(call))
                    .flatMap(call -> of(part, call).stream()))
        .toList();
  }

  /** Empty if there is nothing to change. */
  static Optional<Edit> of(EditedPart part, EObject call) {
    return part.callee(call)
        .flatMap(part.scope()::head)
        .map(head -> rewrite(part.listing(), part.lineOf(call), linesOf(part, call), head))
        .filter(
            edit -> !edit.text().equals(part.listing().text().substring(edit.start(), edit.end())));
  }

  /** The NAME line and the parameters, those without a value included. */
  static List<ListingLine> linesOf(EditedPart part, EObject call) {
    return part.listing().lines().stream()
        .skip(part.lineOf(call).index() + 1L)
        .filter(line -> !line.isFree())
        .takeWhile(
            line -> part.objectAt(line) instanceof BlockName || isActual(part, part.objectAt(line)))
        .toList();
  }

  /** A mistyped statement with a label is scanned as a parameter too, and must not be dropped. */
  private static boolean isActual(EditedPart part, EObject line) {
    if (line instanceof ActualParameter actual
        && (actual.getOperand() instanceof SymbolicOperand
            || part.address(line).isPresent()
            || part.resolver().constant(line).isPresent())) {
      return true;
    }
    return !(line instanceof Statement statement && statement.getOperation() != null)
        && part.parameterAt(line).isPresent();
  }

  private static Edit rewrite(
      ScannedListing listing, ListingLine call, List<ListingLine> lines, FunctionHead head) {
    int column = call.token(TokenKind.COLON).orElseThrow().start() - call.start();
    String text = listing.text();
    String name = "";
    Map<String, String> values = new HashMap<>();
    var dropped = new StringBuilder();
    int end = call.end();
    for (ListingLine line : lines) {
      // Each line takes along the line break and the comment lines above it.
      String whole = text.substring(end, line.end());
      Optional<String> formal = formalOf(line, head).filter(it -> !values.containsKey(it));
      if (line.has(TokenKind.NAME_KEYWORD) && name.isEmpty()) {
        name = text.substring(end, line.start()) + renamed(line, head, column);
      } else if (formal.isPresent()) {
        values.put(formal.get(), whole);
      } else {
        dropped.append(text, end, line.start()).append(';').append(text, line.start(), line.end());
      }
      end = line.end();
    }
    var list =
        new StringBuilder(name.isEmpty() ? listing.lineBreak() + nameLine(head, column) : name);
    for (FunctionHead.Parameter parameter : head.parameters()) {
      list.append(
          values.getOrDefault(
              parameter.name(),
              listing.lineBreak() + LineLayout.label(Spelling.name(parameter.name()), column)));
    }
    return new Edit(call.end(), end, list.append(dropped).toString());
  }

  private static Optional<String> formalOf(ListingLine line, FunctionHead head) {
    return Resolver.formal(head, -1, line.value(TokenKind.PARAMETER, TokenKind.LABEL))
        .map(FunctionHead.Parameter::name);
  }

  private static String renamed(ListingLine line, FunctionHead head, int column) {
    if (line.value(TokenKind.NAME).equalsIgnoreCase(head.name())) {
      return line.source().substring(line.start(), line.end());
    }
    String renamed = nameLine(head, column);
    return line.token(TokenKind.COMMENT)
        .map(comment -> Layout.commented(renamed, line.text(comment)))
        .orElse(renamed);
  }

  private static String nameLine(FunctionHead head, int column) {
    return LineLayout.label("NAME", column) + Spelling.text(head.name());
  }
}
