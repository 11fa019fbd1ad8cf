package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.model.text.Edit;

/** Keeps the colons of statements in their column. */
public final class LineLayout {
  private static final int COLON_COLUMN = 6;
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)(?!\\s*(?:NAME:|DECL|DES\\b|BEZ\\b|HEADER|TITLE|CHECK|STRAY|\\d+\\s*:\\s*K\\w\\s*=))(\\s*[^\\s:;]{0,4}\\s*):(.*)");
  private static final Pattern HEADING = Pattern.compile("(?i)\\s*(?:SEGMENT|NETZWERK)(?![A-Z]).*");
  private static final Pattern BLOCK_END = Pattern.compile("(?i)\\s*BE\\s*(?:;.*)?");
  private static final Pattern LABEL_FIELD = Pattern.compile("([^\\s:;]{0,3})  +:.*");

  private static final Pattern BEFORE_OPERAND = Pattern.compile("[^;]*:\\s*\\S+\\s+");
  private static final Pattern LINE_START = Pattern.compile("(?<![^\\r\\n])[^\\S\\r\\n]*+\\S");

  private LineLayout() {}

  /** What the next line starts with, when Enter is pressed behind this text. */
  public static String continuation(String lineBeforeCaret) {
    if (HEADING.matcher(lineBeforeCaret).matches()) {
      return label("", COLON_COLUMN);
    }
    Matcher statement = STATEMENT.matcher(lineBeforeCaret);
    return statement.matches() && !BLOCK_END.matcher(statement.group(2)).matches()
        ? statement.group(1).replaceAll("[^\\t]", " ") + ":"
        : "";
  }

  /** Whether the line holds nothing but the colon that Enter has typed, in front of this column. */
  public static boolean isBehindBareColon(String line, int column) {
    return line.strip().equals(":") && column > line.indexOf(':');
  }

  /** Whether an operand would start behind this text. */
  public static boolean isBeforeOperand(String lineBeforeCaret) {
    return BEFORE_OPERAND.matcher(lineBeforeCaret).matches();
  }

  /** Puts a semicolon before each line of a stretch, or takes it away if all have one. */
  public static List<Edit> toggleComment(String lines, int offset) {
    List<MatchResult> starts = LINE_START.matcher(lines).results().toList();
    boolean commented = starts.stream().allMatch(line -> line.group().endsWith(";"));
    return starts.stream()
        .map(
            line ->
                commented
                    ? new Edit(offset + line.end() - 1, offset + line.end(), "")
                    : new Edit(offset + line.start(), offset + line.start(), ";"))
        .toList();
  }

  /** Whether a character that is typed at this column lengthens a label, and so can eat a space. */
  public static boolean extendsLabel(String line, int column) {
    Matcher field = LABEL_FIELD.matcher(line);
    return field.matches() && field.group(1).length() == column;
  }

  /** The label, and the colon in this column or as near to it as can be. */
  static String label(String label, int column) {
    return label + " ".repeat(Math.max(0, column - label.length())) + ":";
  }
}
