package org.s5workbench.editing.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.stl.model.Spelling;

/**
 * The line of a row in a listing, cut into the parts that an edit may change and those between.
 *
 * @param start the offset of the line
 * @param end the offset behind its last character, in front of the line end
 * @param rest the semicolon and the comment
 */
public record RowText(
    int start,
    int end,
    String indent,
    String number,
    String colon,
    String letters,
    String equals,
    String value,
    String rest) {
  static final RowText USUAL = new RowText(0, 0, "    ", "0", ": ", "KH", " = ", "0000", ";");

  private static final Pattern BEFORE_COMMENT =
      Pattern.compile("(\\h*;)(\\h*)(;? ?)(.*)", Pattern.DOTALL);

  String comment() {
    Matcher parts = BEFORE_COMMENT.matcher(rest);
    return parts.matches() ? parts.group(4) : "";
  }

  /** Keeps what is the same, with the number's right edge and the comment in their columns. */
  String rewrite(int address, String newLetters, String newValue, String newComment) {
    String digits = Integer.parseInt(number) == address ? number : Integer.toString(address);
    String code =
        Spelling.gap(indent, digits.length() - number.length())
            + digits
            + colon
            + (letters.equalsIgnoreCase(newLetters) ? letters : newLetters)
            + equals
            + newValue;
    Matcher parts = BEFORE_COMMENT.matcher(rest);
    if (!parts.matches() || parts.group(4).isEmpty() || newComment.isEmpty()) {
      return newComment.equals(comment()) ? code + rest : withUsualComment(code + ";", newComment);
    }
    int growth =
        code.length() - String.join("", indent, number, colon, letters, equals, value).length();
    String gap =
        parts.group(2).length() > 1 ? Spelling.gap(parts.group(2), growth) : parts.group(2);
    return code
        + parts.group(1)
        + gap
        + (newComment.equals(comment())
            ? parts.group(3) + newComment
            : Spelling.comment(newComment));
  }

  private static String withUsualComment(String code, String comment) {
    return comment.isEmpty()
        ? code
        : code
            + " ".repeat(Math.max(1, Spelling.COMMENT_COLUMN - code.length()))
            + Spelling.comment(comment);
  }
}
