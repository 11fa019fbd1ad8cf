package org.s5workbench.editing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.s5workbench.model.DataRow;
import org.s5workbench.step5.ConstantFormat;

/** Fits other words into the rows of a sheet, so that as few rows as possible change. */
final class RowFitter {
  private static final int USUAL_TEXT_WORDS = 12;
  private static final int MOST_TEXT_WORDS = 16;

  private final DataSheet sheet;
  private final int[] words;
  private final List<ConstantFormat> formats;
  private final int[] origins;
  private final List<DataLine> rows = new ArrayList<>();
  private final List<DataRow> emptied = new ArrayList<>();

  RowFitter(DataSheet sheet, FormattedWords wanted, int[] origins) {
    this.sheet = sheet;
    this.origins = origins;
    words = wanted.words();
    formats = wanted.formats();
    int next = 0;
    for (int row = 0; row < sheet.rows().size(); row++) {
      int from = next;
      while (from < words.length && origins[from] == FormattedWords.NEW) {
        from++;
      }
      addRows(DataLine.ZERO, next, from);
      next = endOfRow(from, sheet.address(row + 1));
      refill(sheet.rows().get(row), from, next);
    }
    addRows(DataLine.ZERO, next, words.length);
  }

  List<DataLine> rows() {
    return rows;
  }

  /** The rows of the listing that have no words left. */
  List<DataRow> emptied() {
    return emptied;
  }

  /** New words between two words of a row belong to the row, as does the rest of a name. */
  private int endOfRow(int from, int oldEnd) {
    int to = from;
    for (int at = from; at < words.length && origins[at] < oldEnd; at++) {
      if (origins[at] != FormattedWords.NEW || at == to && continuesName(at)) {
        to = at + 1;
      }
    }
    return to;
  }

  private boolean continuesName(int at) {
    return formats.get(at) == ConstantFormat.KS
        && formats.get(at - 1) == ConstantFormat.KS
        && (words[at - 1] & 0xFF) != ' ';
  }

  /** An old row keeps its comment and, if the words fit it, its format. */
  private void refill(DataLine old, int from, int to) {
    if (Arrays.equals(words, from, to, old.words(), 0, old.words().length)) {
      rows.add(old);
    } else if (from == to && !old.skipped()) {
      emptied.add(old.origin());
    } else if (!old.skipped() && fits(old, from, to)) {
      rows.add(filled(old, old.format(), from, to));
    } else {
      addRows(old, from, to);
    }
  }

  private boolean fits(DataLine old, int from, int to) {
    if (old.format() != ConstantFormat.KS) {
      return to - from == old.words().length;
    }
    boolean oneKind = formats.subList(from, to).stream().distinct().count() == 1;
    return to - from <= old.words().length || oneKind && to - from <= MOST_TEXT_WORDS;
  }

  /** Gives each word the format that suits it. The first row takes the place of the one given. */
  private void addRows(DataLine first, int from, int to) {
    int at = from;
    while (at < to) {
      int end = formats.get(at) == ConstantFormat.KS ? endOfText(at, to) : at + 1;
      rows.add(filled(at == from ? first : DataLine.ZERO, formats.get(at), at, end));
      at = end;
    }
  }

  /** A row of text ends with a parameter block of DB 1, or else between two names. */
  private int endOfText(int from, int limit) {
    int end = from + 1;
    while (end < limit && formats.get(end) == ConstantFormat.KS) {
      String text = sheet.codePage().decodeWords(Arrays.copyOfRange(words, from, end));
      boolean full = text.endsWith(" ") && end - from >= USUAL_TEXT_WORDS;
      if (full || end - from == MOST_TEXT_WORDS || text.matches("DB1 |.*; +")) {
        break;
      }
      end++;
    }
    return end;
  }

  private DataLine filled(DataLine row, ConstantFormat format, int from, int to) {
    return row.with(format, Arrays.copyOfRange(words, from, to), sheet.codePage());
  }
}
