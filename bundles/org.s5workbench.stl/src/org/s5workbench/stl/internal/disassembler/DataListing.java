package org.s5workbench.stl.internal.disassembler;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.model.DataValues;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/** Writes the rows of a data block in their stored formats. */
public final class DataListing {
  private static final int TEXT_WORDS_PER_ROW = 12;

  private final int[] words;
  private final NavigableMap<Integer, ConstantFormat> formats;
  private final ListingWriter writer;
  private final Mnemonics mnemonics;
  private final CodePage codePage;

  public DataListing(
      AnnotatedBlock block, ListingWriter writer, Mnemonics mnemonics, CodePage codePage) {
    words = block.block().body();
    formats = new TreeMap<>(block.notes().formats());
    this.writer = writer;
    this.mnemonics = mnemonics;
    this.codePage = codePage;
  }

  /**
   * @param raw show every word as KH
   */
  public void write(boolean raw) {
    String title = writer.takeTitle();
    if (!title.isEmpty()) {
      writer.line(Spelling.TITLE + ": " + title);
    }
    int address = 0;
    while (address < words.length) {
      address += row(address, raw);
    }
    formats.tailMap(words.length).forEach(writer::strayFormat);
  }

  /** Returns the number of words shown. */
  private int row(int address, boolean raw) {
    var run = formats.floorEntry(address);
    ConstantFormat stored = run == null ? ConstantFormat.KH : run.getValue();
    int runEnd =
        Math.min(
            words.length, Objects.requireNonNullElse(formats.higherKey(address), words.length));
    ConstantFormat format =
        raw || stored.bits() / 16 > runEnd - address ? ConstantFormat.KH : stored;
    if (format != stored) {
      writer.strayFormat(address, stored);
    }
    int count = format == ConstantFormat.KS ? textWords(address, runEnd) : format.bits() / 16;
    String value =
        DataValues.format(format, Arrays.copyOfRange(words, address, address + count), codePage);

    writer.commentedLine(
        Layout.row(Integer.toString(address), format.letters(mnemonics), value),
        new BlockNotes.Line(1, address));
    return count;
  }

  /** A word with a comment starts a new row. */
  private int textWords(int address, int runEnd) {
    int count = 1;
    while (count < TEXT_WORDS_PER_ROW
        && address + count < runEnd
        && !writer.hasComment(new BlockNotes.Line(1, address + count))) {
      count++;
    }
    return count;
  }
}
