package org.s5workbench.stl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.ActualParameter;
import org.s5workbench.model.Block;
import org.s5workbench.model.BlockName;
import org.s5workbench.model.Commented;
import org.s5workbench.model.DataBlock;
import org.s5workbench.model.DataRow;
import org.s5workbench.model.Directive;
import org.s5workbench.model.FormalParameter;
import org.s5workbench.model.Listing;
import org.s5workbench.model.LocalOperand;
import org.s5workbench.model.OperandText;
import org.s5workbench.model.Segment;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.model.Statement;
import org.s5workbench.model.SymbolicOperand;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.stl.model.Layout;

/** What each kind of object writes into its line. */
public final class LineFields {
  /**
   * @param value as the model holds it; empty if the line has no such token
   */
  record Field(TokenKind kind, String value) {
    private static final TokenValues VALUES = new TokenValues();

    Field {
      value = Objects.requireNonNullElse(value, "");
    }

    String written() {
      return value.isEmpty() ? "" : VALUES.toString(value, kind.name());
    }

    /** Its token in a line, also if that is of another kind of operand. */
    Optional<Token> tokenIn(ListingLine line) {
      return isOperand()
          ? line.token(TokenKind.OPERAND, TokenKind.SYMBOL, TokenKind.LOCAL)
          : line.token(kind);
    }

    boolean isOperand() {
      return kind == TokenKind.OPERAND || kind == TokenKind.SYMBOL || kind == TokenKind.LOCAL;
    }

    boolean standsIn(ListingLine line) {
      Token token = tokenIn(line).orElse(null);
      // The model does not tell a heading without a number from SEGMENT 0.
      String wanted = kind == TokenKind.NUMBER && value.isEmpty() ? "0" : value;
      return token == null
          ? value.isEmpty()
          : token.kind() == kind && line.value(token).equals(wanted);
    }
  }

  private LineFields() {}

  public static boolean hasLine(EObject object) {
    return !(object instanceof Listing
        || object instanceof Segment
        || object instanceof OperandText);
  }

  /** In the order in which they stand. */
  static List<Field> of(EObject object) {
    List<Field> fields = new ArrayList<>(code(object));
    if (object instanceof Commented line) {
      fields.add(new Field(TokenKind.COMMENT, line.getComment()));
    }
    return fields;
  }

  private static List<Field> code(EObject object) {
    if (object instanceof Statement statement) {
      return List.of(
          new Field(TokenKind.LABEL, statement.getLabel()),
          new Field(TokenKind.OPERATION, statement.getOperation()),
          operand(statement.getOperand()));
    } else if (object instanceof ActualParameter actual) {
      return List.of(
          new Field(TokenKind.PARAMETER, actual.getName()), operand(actual.getOperand()));
    } else if (object instanceof DataRow row) {
      return List.of(
          new Field(TokenKind.NUMBER, "" + row.getAddress()),
          new Field(TokenKind.FORMAT, row.getFormat()),
          new Field(TokenKind.OPERAND, row.getValue()));
    } else if (object instanceof Block block) {
      return List.of(
          new Field(
              block instanceof DataBlock ? TokenKind.DATA_BLOCK : TokenKind.CODE_BLOCK,
              Objects.toString(block.getType(), "")),
          new Field(TokenKind.NUMBER, "" + block.getNumber()));
    } else if (object instanceof SegmentHeading heading) {
      return List.of(
          new Field(TokenKind.NUMBER, heading.getNumber() == 0 ? "" : "" + heading.getNumber()),
          new Field(TokenKind.TITLE, heading.getTitle()));
    } else if (object instanceof FormalParameter formal) {
      return List.of(
          new Field(TokenKind.NAME, formal.getName()), new Field(TokenKind.TEXT, formal.getType()));
    } else if (object instanceof Directive directive) {
      return List.of(
          new Field(TokenKind.KEYWORD, directive.getKeyword()),
          new Field(TokenKind.TEXT, directive.getValue()));
    } else if (object instanceof BlockName name) {
      return List.of(new Field(TokenKind.NAME, name.getText()));
    }
    return object instanceof UnreadableLine line
        ? List.of(new Field(TokenKind.UNREADABLE, line.getText()))
        : List.of();
  }

  private static Field operand(OperandText operand) {
    TokenKind kind =
        operand instanceof SymbolicOperand
            ? TokenKind.SYMBOL
            : operand instanceof LocalOperand ? TokenKind.LOCAL : TokenKind.OPERAND;
    return new Field(kind, operand == null ? "" : operand.getText());
  }

  /** The line of a new object, in the usual layout. */
  public static String format(EObject object) {
    List<String> parts = code(object).stream().map(Field::written).toList();
    String code;
    if (object instanceof Statement) {
      code = Layout.statement(parts.get(0), parts.get(1), parts.get(2));
    } else if (object instanceof ActualParameter) {
      code = Layout.parameter(parts.get(0), parts.get(1));
    } else if (object instanceof DataRow) {
      code = Layout.row(parts.get(0), parts.get(1), parts.get(2));
    } else if (object instanceof SegmentHeading) {
      code = ("SEGMENT " + parts.get(0)).strip() + " " + parts.get(1);
    } else if (object instanceof FormalParameter) {
      code = Layout.declaration(parts.get(0), parts.get(1));
    } else if (object instanceof BlockName) {
      code =
          object.eContainer() instanceof Block
              ? "NAME: " + parts.get(0)
              : Layout.parameter("NAME", parts.get(0));
    } else {
      code = String.join(object instanceof Directive ? ": " : " ", parts);
    }
    String comment =
        object instanceof Commented line
            ? new Field(TokenKind.COMMENT, line.getComment()).written()
            : "";
    return comment.isEmpty() ? code.stripTrailing() : Layout.commented(code, comment);
  }

  /** Equal for two objects that say the same, whatever their layout. */
  public static String content(EObject object) {
    return object.eClass().getName()
        + of(object).stream()
            .map(Field::written)
            .collect(Collectors.joining())
            .replaceAll("[ \\t\\u00A0]", "")
            .toUpperCase(Locale.ROOT);
  }
}
