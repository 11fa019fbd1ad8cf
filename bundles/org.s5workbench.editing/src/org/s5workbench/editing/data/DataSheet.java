package org.s5workbench.editing.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.model.Block;
import org.s5workbench.model.DataBlock;
import org.s5workbench.model.DataRow;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.DataValues;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.Spelling;

/** The model of one data block as a table, with a row for each word that its listing skips. */
public final class DataSheet {
  private static final int MOST_WORDS = 0x10000;

  /** Keeps a file that is plainly no data block from being parsed. */
  private static final int MOST_LINES = 2 * MOST_WORDS;

  private final ListingModel model;
  private final DataBlock block;
  private final CodePage codePage;
  private final List<DataLine> rows = new ArrayList<>();
  private final List<Integer> addresses = new ArrayList<>();
  private int length;

  /** A faulty value is no obstacle: its row says what is wrong. */
  public DataSheet(String text, Mnemonics mnemonics, CodePage codePage) throws DataFault {
    this(parse(text, mnemonics), codePage);
  }

  private DataSheet(ListingModel model, CodePage codePage) throws DataFault {
    this.model = model;
    this.codePage = codePage;
    block = onlyBlock();
    for (DataRow row : block.getRows()) {
      read(row);
    }
    refuseUnreadable(block.getUnreadable());
  }

  private static ListingModel parse(String text, Mnemonics mnemonics) throws DataFault {
    if (text.lines().count() > MOST_LINES) {
      throw new DataFault(MOST_LINES + 1, "the listing is too long for a table");
    }
    return new ListingModel(new Source("", text, mnemonics));
  }

  /** The sheet of the text that a change of this one has given. */
  public DataSheet reread(String text) throws DataFault {
    return new DataSheet(model.reread(text), codePage);
  }

  private DataBlock onlyBlock() throws DataFault {
    refuseUnreadable(model.root().getUnreadable());
    List<Block> blocks = model.root().getBlocks();
    if (blocks.isEmpty()) {
      throw new DataFault(1, "expected a line such as DB 10");
    }
    for (Block each : blocks) {
      if (each != blocks.get(0) || !(each instanceof DataBlock)) {
        throw fault(each, "the table is for a file that holds one data block and no other block");
      }
    }
    return (DataBlock) blocks.get(0);
  }

  private void refuseUnreadable(List<UnreadableLine> lines) throws DataFault {
    if (!lines.isEmpty()) {
      throw fault(lines.get(0), "expected a row such as 0: KH = 00FF;");
    }
  }

  private void read(DataRow row) throws DataFault {
    if (row.getAddress() < length || row.getAddress() >= MOST_WORDS) {
      throw fault(
          row,
          "the rows above take %d words; this one may start at DW %d to %d"
              .formatted(length, length, MOST_WORDS - 1));
    }
    while (length < row.getAddress()) {
      add(DataLine.SKIPPED);
    }
    ConstantFormat format =
        ConstantFormat.ofLetters(row.getFormat(), mnemonics())
            .filter(ConstantFormat::isDataFormat)
            .orElseThrow(() -> fault(row, row.getFormat() + " is not a data format"));
    String value = Objects.toString(row.getValue(), "");
    String comment = Objects.toString(row.getComment(), "");
    try {
      int[] words = DataValues.parse(format, value, mnemonics(), codePage);
      add(new DataLine(format, value, words, comment, "", row, false));
    } catch (NotationException e) {
      int[] zeros = new int[format.bits() / 16];
      add(new DataLine(format, value, zeros, comment, e.getMessage(), row, false));
    }
  }

  private void add(DataLine row) {
    rows.add(row);
    addresses.add(length);
    length += row.words().length;
  }

  private DataFault fault(EObject object, String message) {
    return new DataFault(model.lineOf(object), message);
  }

  /** The line of a row, from 1; for a skipped word, that of the row after the gap. */
  public int line(int row) {
    return model.lineOf(
        rows.stream()
            .skip(row)
            .map(DataLine::origin)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow());
  }

  ListingModel model() {
    return model;
  }

  public DataBlock block() {
    return block;
  }

  /** As in {@code DB 10 Recipes}. */
  public String heading() {
    return block.getDirectives().stream()
        .filter(line -> line.getKeyword().equals(Spelling.TITLE) && line.getValue() != null)
        .map(line -> " " + Quoted.unquote(line.getValue()).orElse(line.getValue()))
        .collect(Collectors.joining("", block.getType() + " " + block.getNumber(), ""));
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
    return model.text();
  }

  public Mnemonics mnemonics() {
    return model.source().mnemonics();
  }

  public CodePage codePage() {
    return codePage;
  }

  /** As in {@code DW 3} or {@code DW 4 to 9}. */
  public static String words(int first, int last) {
    return "DW " + first + (last > first ? " to " + last : "");
  }
}
