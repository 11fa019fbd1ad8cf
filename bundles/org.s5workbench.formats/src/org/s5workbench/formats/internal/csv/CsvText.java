package org.s5workbench.formats.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.s5workbench.formats.TextFiles;

/** Rows of cells as separated values, quoted as in RFC 4180. */
public final class CsvText {
  private static final char QUOTE = '"';
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile("(?s).*[\",;\\t\\r\\n].*|[\\s\\h].*|.*[\\s\\h]");

  /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
  private static final Pattern NO_TEXT =
      Pattern.compile(
          "(?siu)'*+\\s*+(?:[-=+@].*|(?=.*\\d)[\\d.,($€][-+\\d\\s.,:/%()$€e]*(?:[ap]m)?|true|false|wahr|falsch"
              + "|(?=.*\\d)[-\\d\\s./]*(?:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[-\\d\\s./]*)");

  /**
   * @param line of the text at which the row starts, from 1
   */
  record Row(int line, List<String> cells) {
    /** Empty beyond the last. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }
  }

  private final String text;
  private final char separator;
  private int at;
  private int line = 1;

  private CsvText(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** An apostrophe in front keeps a cell text; {@link #rows} takes it away again. */
  public static String row(List<String> cells, char separator) {
    return cells.stream()
        .map(cell -> NO_TEXT.matcher(cell).matches() ? "'" + cell : cell)
        .map(
            cell ->
                NEEDS_QUOTES.matcher(cell).matches()
                    ? QUOTE + cell.replace("\"", "\"\"") + QUOTE
                    : cell)
        .collect(Collectors.joining(String.valueOf(separator), "", "\r\n"));
  }

  /** Of a text whose lines end in LF. A quote that does not enclose its cell is part of it. */
  static List<Row> rows(String text, char separator) {
    var reader = new CsvText(text, separator);
    List<Row> rows = new ArrayList<>();
    while (reader.at < text.length()) {
      rows.add(reader.nextRow());
    }
    return rows;
  }

  private Row nextRow() {
    int first = line;
    List<String> cells = new ArrayList<>();
    do {
      String cell = quotedCell().orElseGet(this::plainCell);
      line += (int) cell.chars().filter(c -> c == '\n').count();
      cells.add(cell.startsWith("'") && NO_TEXT.matcher(cell).matches() ? cell.substring(1) : cell);
    } while (at++ < text.length() && text.charAt(at - 1) == separator);
    line++;
    return new Row(first, cells);
  }

  private Optional<String> quotedCell() {
    int open = afterSpaces(at);
    if (open == text.length() || text.charAt(open) != QUOTE) {
      return Optional.empty();
    }
    int close = text.indexOf(QUOTE, open + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf(QUOTE, close + 2);
    }
    if (close < 0 || !endsCell(afterSpaces(close + 1))) {
      return Optional.empty();
    }
    at = afterSpaces(close + 1);
    return Optional.of(text.substring(open + 1, close).replace("\"\"", "\""));
  }

  private String plainCell() {
    int start = at;
    while (!endsCell(at)) {
      at++;
    }
    return trimmed(text.substring(start, at));
  }

  static String trimmed(String cell) {
    String plain = TextFiles.plainSpaces(cell);
    int from = plain.length() - plain.stripLeading().length();
    return cell.substring(from, from + plain.strip().length());
  }

  private int afterSpaces(int from) {
    int end = from;
    while (text.startsWith(" ", end) || text.startsWith("\u00A0", end)) {
      end++;
    }
    return end;
  }

  private boolean endsCell(int index) {
    return index == text.length() || text.charAt(index) == separator || text.charAt(index) == '\n';
  }
}
