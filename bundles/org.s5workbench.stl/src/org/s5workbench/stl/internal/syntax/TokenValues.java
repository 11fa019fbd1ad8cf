package org.s5workbench.stl.internal.syntax;

import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.model.Spelling;

/** The value that a token gives the model: its text without quotes, hyphen or semicolon. */
public class TokenValues implements IValueConverterService {
  private static final Pattern LEADING_SPACE = Pattern.compile("^[\\s\\u00A0]+");

  @Override
  public Object toValue(String text, String rule, INode node) {
    return switch (kind(rule)) {
      case CODE_BLOCK, DATA_BLOCK -> BlockType.valueOf(text.toUpperCase(Locale.ROOT));
      case NUMBER -> Integer.valueOf(text);
      case KEYWORD -> text.toUpperCase(Locale.ROOT);
      case NAME, TITLE, LABEL, PARAMETER -> unquote(text);
      case SYMBOL, LOCAL -> unquote(LEADING_SPACE.matcher(text.substring(1)).replaceFirst(""));
      case OPERAND, TEXT -> withPlainSpaces(text);
      case COMMENT -> comment(text);
      default -> text;
    };
  }

  @Override
  public String toString(Object value, String rule) {
    String text = value.toString();
    return switch (kind(rule)) {
      case NAME, LABEL, PARAMETER -> Spelling.name(text);
      case TITLE -> Spelling.text(text);
      case SYMBOL -> Spelling.symbol(text);
      case LOCAL -> "=" + Spelling.name(text);
      case COMMENT -> Spelling.comment(text);
      default -> text;
    };
  }

  private static TokenKind kind(String rule) {
    return TokenKind.valueOf(rule.substring(rule.lastIndexOf('.') + 1));
  }

  /** Between quotes, a no-break space is a character of the constant. */
  private static String withPlainSpaces(String text) {
    String plain = text.replace('\u00A0', ' ');
    int open = text.indexOf('\'');
    int close = text.lastIndexOf('\'');
    return open < 0
        ? plain
        : plain.substring(0, open) + text.substring(open, close) + plain.substring(close);
  }

  private static String unquote(String text) {
    return Quoted.unquote(text).orElse(text);
  }

  private static String comment(String text) {
    if (text.startsWith("; ")) {
      return text.substring(2);
    }
    return text.startsWith(";") ? text.substring(1) : text;
  }
}
