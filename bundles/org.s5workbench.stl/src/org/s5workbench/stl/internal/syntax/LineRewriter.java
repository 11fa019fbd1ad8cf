package org.s5workbench.stl.internal.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.stl.internal.syntax.LineFields.Field;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/**
 * Writes an object's changes into the line that it was read from. What stood in a column stays
 * there.
 */
public final class LineRewriter {
  private final ListingLine line;
  private final boolean isRow;
  private final StringBuilder result = new StringBuilder();
  private int copied;

  private LineRewriter(ListingLine line) {
    this.line = line;
    isRow = line.has(TokenKind.FORMAT);
    copied = line.start();
  }

  public static String rewrite(ListingLine line, EObject object) {
    List<Field> fields = LineFields.of(object);
    if (fields.stream().allMatch(field -> field.standsIn(line))) {
      return line.text();
    }
    var rewriter = new LineRewriter(line);
    for (int index = 0; index < fields.size(); index++) {
      rewriter.write(fields.get(index), fields.subList(index + 1, fields.size()));
    }
    rewriter.copyUpTo(line.end());
    return rewriter.result.toString();
  }

  private void write(Field field, List<Field> following) {
    Token token = field.tokenIn(line).orElse(null);
    if (token != null) {
      replace(token, field);
    } else if (!field.value().isEmpty()) {
      insert(field, following);
    }
    if (field.kind() == TokenKind.LABEL || field.kind() == TokenKind.PARAMETER) {
      Token colon = line.token(TokenKind.COLON).orElseThrow();
      keepColumn(colon.start(), copied == colon.start() && token != null ? 0 : 1);
      copyUpTo(colon.end());
    }
  }

  private void replace(Token token, Field field) {
    String text = field.standsIn(line) ? line.text(token) : field.written();
    boolean followsOperation = field.isOperand() && line.has(TokenKind.OPERATION);
    if (isRow && field.kind() == TokenKind.NUMBER) {
      result.append(Spelling.gap(gapTo(token.start()), text.length() - line.text(token).length()));
    } else if (isInColumn(token, followsOperation)) {
      keepColumn(token.start(), 1);
    } else {
      copyUpTo(token.start());
      // AI1.0 needs no space, but another operand may.
      boolean joined =
          followsOperation
              && !result.isEmpty()
              && Character.isLetter(result.charAt(result.length() - 1));
      result.append(joined && !field.standsIn(line) ? " " : "");
    }
    if (text.isEmpty()) {
      stripEnd();
    }
    result.append(text);
    copied = token.end();
  }

  /** One space in front of a token is no column, unless a long mnemonic has taken the rest. */
  private boolean isInColumn(Token token, boolean followsOperation) {
    String gap = gapTo(token.start());
    return !result.isEmpty() && gap.endsWith("  ")
        || followsOperation
            && gap.equals(" ")
            && token.start() - line.token(TokenKind.COLON).orElseThrow().end()
                == Layout.OPERATION_WIDTH;
  }

  private void insert(Field field, List<Field> following) {
    if (field.kind() != TokenKind.LABEL) {
      int end =
          following.stream()
              .flatMap(later -> later.tokenIn(line).stream())
              .findFirst()
              .or(() -> line.token(TokenKind.REMARK))
              .map(Token::start)
              .orElse(line.end());
      String separators = gapTo(end).stripTrailing();
      // A row's semicolon closes its value, and stands in front of its comment.
      boolean closed = separators.endsWith(";");
      copyUpTo(
          copied
              + (closed && field.isOperand()
                      ? separators.substring(0, separators.length() - 1).stripTrailing()
                      : separators)
                  .length());
      result.append(isRow && !closed && !field.isOperand() ? ";" : "").append(spaceBefore(field));
    }
    result.append(field.written());
  }

  private String spaceBefore(Field field) {
    int column = 0;
    if (field.kind() == TokenKind.OPERATION) {
      return "";
    } else if (field.kind() == TokenKind.COMMENT) {
      column = Spelling.COMMENT_COLUMN;
    } else if (line.has(TokenKind.COLON) && !isRow) {
      column = result.indexOf(":") + 1 + Layout.OPERATION_WIDTH;
    }
    return " ".repeat(Math.max(1, column - result.length()));
  }

  /**
   * Copies up to an offset, with more or fewer spaces at the end, so that it stays in its column.
   */
  private void keepColumn(int offset, int fewestSpaces) {
    int column = offset - line.start();
    boolean shifted = result.length() != copied - line.start();
    copyUpTo(offset);
    if (shifted && (result.isEmpty() || result.charAt(result.length() - 1) != '\t')) {
      stripEnd();
      result.append(" ".repeat(Math.max(fewestSpaces, column - result.length())));
    }
  }

  private void stripEnd() {
    result.setLength(result.toString().stripTrailing().length());
  }

  private String gapTo(int offset) {
    return line.source().substring(copied, offset);
  }

  private void copyUpTo(int offset) {
    result.append(gapTo(offset));
    copied = offset;
  }
}
