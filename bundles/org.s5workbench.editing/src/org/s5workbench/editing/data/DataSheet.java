package org.s5workbench.editing.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.DataValues;
import org.s5workbench.stl.model.Spelling;

/** The listing of one data block as rows, with a row for each word that it skips. Immutable. */
public final class DataSheet {
  private static final int MOST_WORDS = 0x10000;

  private final String text;
  private final Mnemonics mnemonics;
  private final CodePage codePage;
  private final List<DataLine> rows = new ArrayList<>();
  private final List<Integer> addresses = new ArrayList<>();
  private final List<Token> tokens;
  private String block = "";
  private String title = "";
  private int length;

  /** A faulty value is no obstacle: its row says what is wrong. */
  public DataSheet(String text, Mnemonics mnemonics, CodePage codePage) throws DataFault {
    this.text = text;
    this.mnemonics = mnemonics;
    this.codePage = codePage;
    tokens = ListingScanner.scan(text);
    for (int index = 0; index < tokens.size(); index++) {
      switch (tokens.get(index).kind()) {
        case DATA_BLOCK, CODE_BLOCK -> readBlockLine(index);
        case TEXT -> readDirective(index);
        case FORMAT -> readRow(index);
        case UNREADABLE -> throw fault(index, "expected a row such as 0: KH = 00FF;");
        default -> {}
      }
    }
    if (block.isEmpty()) {
      throw new DataFault(1, "expected a line such as DB 10");
    }
  }

  private void readBlockLine(int index) throws DataFault {
    if (!block.isEmpty() || tokens.get(index).kind() == TokenKind.CODE_BLOCK) {
      throw fault(index, "the table is for a file that holds one data block and no other block");
    }
    block = text(index).toUpperCase(Locale.ROOT) + " " + text(index + 1);
  }

  private void readDirective(int index) {
    if (text(index - 1).equalsIgnoreCase(Spelling.TITLE)) {
      title = Quoted.unquote(text(index)).orElse(text(index));
    }
  }

  private void readRow(int index) throws DataFault {
    RowText origin = cut(index);
    int address = Integer.parseInt(origin.number());
    if (address < length || address >= MOST_WORDS) {
      throw fault(
          index,
          "the rows above take %d words; this one may start at DW %d to %d"
              .formatted(length, length, MOST_WORDS - 1));
    }
    while (length < address) {
      add(DataLine.SKIPPED);
    }
    ConstantFormat format =
        ConstantFormat.ofLetters(text(index), mnemonics)
            .filter(ConstantFormat::isDataFormat)
            .orElseThrow(() -> fault(index, text(index) + " is not a data format"));
    String value = origin.value();
    try {
      int[] words =
          DataValues.parse(
              format,
              value.contains("'") ? value : value.replace('\u00A0', ' '),
              mnemonics,
              codePage);
      add(new DataLine(format, value, words, origin.comment(), "", origin, false));
    } catch (NotationException e) {
      add(
          new DataLine(
              format,
              value,
              new int[format.bits() / 16],
              origin.comment(),
              e.getMessage(),
              origin,
              false));
    }
  }

  private RowText cut(int index) {
    Token number = tokens.get(index - 2);
    Token letters = tokens.get(index);
    int noValue = text.indexOf('=', letters.end()) + 1;
    boolean hasValue =
        index + 1 < tokens.size() && tokens.get(index + 1).kind() == TokenKind.OPERAND;
    Token value = hasValue ? tokens.get(index + 1) : new Token(TokenKind.OPERAND, noValue, noValue);
    int start = number.start();
    while (start > 0 && !isLineEnd(start - 1)) {
      start--;
    }
    int end = value.end();
    while (end < text.length() && !isLineEnd(end)) {
      end++;
    }
    return new RowText(
        start,
        end,
        text.substring(start, number.start()),
        text(index - 2),
        text.substring(number.end(), letters.start()),
        text(index),
        text.substring(letters.end(), value.start()),
        text.substring(value.start(), value.end()),
        text.substring(value.end(), end));
  }

  private boolean isLineEnd(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private void add(DataLine row) {
    rows.add(row);
    addresses.add(length);
    length += row.words().length;
  }

  private String text(int index) {
    return text.substring(tokens.get(index).start(), tokens.get(index).end());
  }

  private DataFault fault(int index, String message) {
    return new DataFault(lineAt(tokens.get(index).start()), message);
  }

  private int lineAt(int offset) {
    return (int) (text.substring(0, offset) + "x").lines().count();
  }

  /** The line of a row, from 1; for a skipped word, that of the row after the gap. */
  public int line(int row) {
    return lineAt(
        rows.stream()
            .skip(row)
            .map(DataLine::origin)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow()
            .start());
  }

  /** As in {@code DB 10}. */
  public String block() {
    return block;
  }

  public String title() {
    return title;
  }

  public List<DataLine> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The first word of a row; behind the last row, the block's length. */
  public int address(int row) {
    return row < rows.size() ? addresses.get(row) : length;
  }

  /** In words. */
  public int length() {
    return length;
  }

  public String text() {
    return text;
  }

  public Mnemonics mnemonics() {
    return mnemonics;
  }

  public CodePage codePage() {
    return codePage;
  }

  /** As in {@code DW 3} or {@code DW 4 to 9}. */
  public static String words(int first, int last) {
    return "DW " + first + (last > first ? " to " + last : "");
  }
}
