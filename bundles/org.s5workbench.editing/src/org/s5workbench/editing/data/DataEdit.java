package org.s5workbench.editing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.model.DataValues;

/**
 * Changes to the rows of a sheet, which {@link #text} turns into a listing. Rows are named by their
 * index in the sheet. Only {@link #insert} and {@link #delete} move words.
 */
public final class DataEdit {
  private final DataSheet sheet;

  /** By the address that their first word has in the sheet. */
  private final NavigableMap<Integer, DataLine> rows = new TreeMap<>();

  private final Map<Integer, List<DataLine>> insertedBefore = new HashMap<>();

  public DataEdit(DataSheet sheet) {
    this.sheet = sheet;
    for (int row = 0; row < sheet.rows().size(); row++) {
      rows.put(sheet.address(row), sheet.rows().get(row));
    }
  }

  /** A shorter text is filled with spaces; a longer one may take zero words without a comment. */
  public DataEdit setValue(int row, String typed) throws NotationException {
    int address = sheet.address(row);
    DataLine old = rows.get(address);
    if (old == null) {
      throw new NotationException("the text above has taken DW " + address);
    }
    String value = typed.strip();
    if (old.format() == ConstantFormat.KS) {
      String content = Quoted.unquote(value).orElse(typed);
      value =
          Quoted.quote(
              content + " ".repeat(Math.max(0, 2 * old.words().length - content.length())));
    }
    int[] words = DataValues.parse(old.format(), value, sheet.mnemonics(), sheet.codePage());
    int end = address + words.length;
    for (var below : rows.subMap(address, false, end, false).entrySet()) {
      if (!below.getValue().isFree()) {
        throw new NotationException(
            "the text needs %s, but DW %d is in use; insert words there first"
                .formatted(DataSheet.words(address, end - 1), below.getKey()));
      }
    }
    cutAt(end);
    rows.subMap(address, end).clear();
    rows.put(address, old.with(old.format(), words, sheet.codePage()));
    return this;
  }

  /** Gives the block these words and their length. Each row keeps its format and its comment. */
  public DataEdit setWords(int[] words) {
    if (words.length > 0 && words.length < sheet.length()) {
      cutAt(words.length);
    }
    rows.tailMap(words.length).clear();
    rows.replaceAll(
        (address, old) -> {
          int[] part = Arrays.copyOfRange(words, address, address + old.words().length);
          return Arrays.equals(part, old.words())
              ? old
              : old.with(old.format(), part, sheet.codePage());
        });
    insertedBefore.put(
        sheet.length(),
        IntStream.of(words)
            .skip(sheet.length())
            .mapToObj(
                word -> DataLine.ZERO.with(ConstantFormat.KH, new int[] {word}, sheet.codePage()))
            .toList());
    return this;
  }

  public DataEdit setComment(int row, String comment) {
    rows.compute(
        sheet.address(row), (address, old) -> old.with(comment.replaceAll("\\R", " ").strip()));
    return this;
  }

  /** Shows the same bits in another format. A single word that becomes KG takes the next along. */
  public DataEdit setFormat(List<Integer> selected, ConstantFormat format)
      throws NotationException {
    for (int row : selected) {
      int address = sheet.address(row);
      int end = sheet.address(row + 1);
      for (var next = rows.ceilingEntry(address);
          next != null && next.getKey() < end;
          next = rows.higherEntry(next.getKey())) {
        if (next.getValue().format() != format) {
          reformat(next.getKey(), format);
        }
      }
    }
    return this;
  }

  /** Gives the first value of a row the format; the rest of the row becomes a row of its own. */
  private void reformat(int address, ConstantFormat format) throws NotationException {
    int end =
        address
            + (format == ConstantFormat.KS ? rows.get(address).words().length : format.bits() / 16);
    if (end > sheet.length()) {
      throw new NotationException("KG takes two words, but DW %d is the last".formatted(address));
    }
    for (var part : rows.subMap(address, end).entrySet()) {
      if (!part.getValue().fault().isEmpty()) {
        throw new NotationException(
            "correct the value of DW %d first; its bits are not known".formatted(part.getKey()));
      }
    }
    cutAt(end);
    Collection<DataLine> parts = rows.subMap(address, end).values();
    int[] words = parts.stream().flatMapToInt(part -> IntStream.of(part.words())).toArray();
    String comment =
        parts.stream()
            .map(DataLine::comment)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" / "));
    DataLine changed = rows.get(address).with(format, words, sheet.codePage()).with(comment);
    parts.clear();
    rows.put(address, changed);
  }

  /** Lets a row start at this address. Half a floating-point number shows as KH. */
  private void cutAt(int address) {
    Map.Entry<Integer, DataLine> entry = rows.lowerEntry(address);
    DataLine whole = entry.getValue();
    int[] words = whole.words();
    int head = address - entry.getKey();
    if (head < words.length) {
      ConstantFormat format =
          whole.format() == ConstantFormat.KS ? ConstantFormat.KS : ConstantFormat.KH;
      rows.put(entry.getKey(), whole.with(format, Arrays.copyOf(words, head), sheet.codePage()));
      rows.put(
          address,
          DataLine.ZERO.with(
              format, Arrays.copyOfRange(words, head, words.length), sheet.codePage()));
    }
  }

  /** Puts zero words in front of a row, or behind the last. */
  public DataEdit insert(int row, int words) {
    insertedBefore.put(sheet.address(row), Collections.nCopies(words, DataLine.ZERO));
    return this;
  }

  public DataEdit delete(List<Integer> selected) {
    selected.forEach(row -> rows.remove(sheet.address(row)));
    return this;
  }

  /** Adds zero words up to a length, of which the listing needs only the last. */
  public DataEdit fill(int length) {
    insertedBefore.put(
        sheet.length(),
        Collections.nCopies(Math.max(0, length - sheet.length()), DataLine.SKIPPED));
    return this;
  }

  /** A sentence for each stretch of words that gets other addresses. */
  public List<String> moves() {
    SortedMap<Integer, Range> byShift = new TreeMap<>();
    List<Integer> order = new ArrayList<>();
    int address = 0;
    for (var row : rows.entrySet()) {
      address += insertedBefore.getOrDefault(row.getKey(), List.of()).size();
      int shift = address - row.getKey();
      int words = row.getValue().words().length;
      if (shift != 0 && !byShift.containsKey(shift)) {
        order.add(shift);
      }
      byShift.merge(
          shift,
          new Range(row.getKey(), row.getKey() + words - 1),
          (first, last) -> new Range(first.first(), last.last()));
      address += words;
    }
    return order.stream().map(shift -> move(byShift.get(shift), shift)).toList();
  }

  private static String move(Range old, int shift) {
    return DataSheet.words(old.first(), old.last())
        + (old.first() == old.last() ? " becomes " : " become ")
        + DataSheet.words(old.first() + shift, old.last() + shift);
  }

  /** The listing, in which remarks and the rows that are not touched stay as they are. */
  public String text() {
    List<DataLine> all = new ArrayList<>();
    rows.forEach(
        (address, row) -> {
          all.addAll(insertedBefore.getOrDefault(address, List.of()));
          all.add(row);
        });
    all.addAll(insertedBefore.getOrDefault(sheet.length(), List.of()));
    return new DataWriter(sheet).write(all);
  }
}
