package org.s5workbench.editing.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Quoted;

/** Writes stretches of a block's words as rows. */
record RowWriter(FormattedWords block, Mnemonics mnemonics, CodePage codePage) {
  static final Row USUAL_ROW = Row.of("    0: KH = 0000;");

  private static final int USUAL_TEXT_WORDS = 12;
  private static final int MOST_TEXT_WORDS = 16;

  /** New rows, each word in the format that suits it. */
  List<Row> fresh(Row model, int from, int to) {
    var rows = new ArrayList<Row>();
    int at = from;
    while (at < to) {
      ConstantFormat format = block.formats().get(at);
      int end = format == ConstantFormat.KS ? endOfText(at, to) : at + 1;
      rows.add(model.sibling(format.letters(mnemonics), value(format, at, end)).at(at));
      at = end;
    }
    return rows;
  }

  /** An old row with other words. It keeps its comment and, if they fit it, its format. */
  List<Row> changed(Row old, int oldLength, int from, int to) {
    ConstantFormat format = old.format(mnemonics);
    boolean text = format == ConstantFormat.KS;
    int room = text ? Math.max(oldLength, MOST_TEXT_WORDS) : 1;
    boolean oneKind = block.formats().subList(from, to).stream().distinct().count() == 1;
    if (format != ConstantFormat.KG && to - from <= room && (oneKind || to - from <= oldLength)) {
      return List.of(old.at(from).with(value(format, from, to)));
    }
    List<Row> rows = fresh(old, from, to);
    Row first = rows.get(0);
    rows.set(
        0, new Row(first.number(), first.middle(), old.value(), old.rest()).with(first.value()));
    return rows;
  }

  /** A row of text ends with a parameter block of DB 1, or else between two names. */
  private int endOfText(int from, int limit) {
    int end = from + 1;
    while (end < limit && block.formats().get(end) == ConstantFormat.KS) {
      String text = text(from, end);
      boolean full = text.endsWith(" ") && end - from >= USUAL_TEXT_WORDS;
      if (full || end - from == MOST_TEXT_WORDS || text.matches("DB1 |.*; +")) {
        break;
      }
      end++;
    }
    return end;
  }

  private String value(ConstantFormat format, int from, int to) {
    return format == ConstantFormat.KS
        ? Quoted.quote(text(from, to))
        : format.format(block.words()[from], codePage);
  }

  private String text(int from, int to) {
    return codePage.decodeWords(Arrays.copyOfRange(block.words(), from, to));
  }
}
