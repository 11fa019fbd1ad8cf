package org.s5workbench.editing.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.stl.CodeLine;

/**
 * Makes a data block's lines give other words. A row whose words stay is at most renumbered, one
 * whose words go leaves its comment behind, and all other lines stay as they are.
 */
final class RowRewriter {
  private final List<CodeLine> rows;
  private final int[] oldWords;
  private final int[] words;
  private final int[] origins;
  private final RowWriter writer;
  private int next;

  RowRewriter(List<CodeLine> rows, FormattedWords old, RowWriter writer) {
    this.rows = rows;
    this.oldWords = old.words();
    this.words = writer.block().words();
    this.origins = writer.block().originsIn(old);
    this.writer = writer;
  }

  /** What takes the place of a row's line; to be called for each row, from the top. */
  List<String> rewrite(int index, String line) {
    CodeLine place = rows.get(index);
    Row row = Row.of(line);
    var written = new ArrayList<>(between(row, place.address()));
    int from = next;
    int to = endOfWordsFrom(place);
    next = to;
    if (Arrays.equals(words, from, to, oldWords, place.address(), end(place))) {
      written.add(row.at(from).toString());
    } else if (from == to) {
      row.commentLine().ifPresent(written::add);
    } else {
      writer.changed(row, place.length(), from, to).forEach(part -> written.add(part.toString()));
    }
    written.addAll(
        between(row, index + 1 < rows.size() ? rows.get(index + 1).address() : oldWords.length));
    return written;
  }

  /** New words between two words of a row belong to the row, as does the rest of a name. */
  private int endOfWordsFrom(CodeLine place) {
    int to = next;
    for (int at = next; at < words.length && origins[at] < end(place); at++) {
      if (origins[at] != FormattedWords.NEW || at == to && to > next && continuesName(at)) {
        to = at + 1;
      }
    }
    return to;
  }

  private boolean continuesName(int at) {
    List<ConstantFormat> formats = writer.block().formats();
    return formats.get(at) == ConstantFormat.KS
        && formats.get(at - 1) == ConstantFormat.KS
        && (words[at - 1] & 0xFF) != ' ';
  }

  /** Rows for the words in front of an old address. Zeros that had no row get none. */
  private List<String> between(Row model, int oldAddress) {
    var written = new ArrayList<Row>();
    int from = next;
    for (; next < words.length && origins[next] < oldAddress; next++) {
      if (origins[next] != FormattedWords.NEW && words[next] == 0 && next < words.length - 1) {
        written.addAll(writer.fresh(model, from, next));
        from = next + 1;
      }
    }
    written.addAll(writer.fresh(model, from, next));
    return written.stream().map(Row::toString).toList();
  }

  private static int end(CodeLine row) {
    return row.address() + row.length();
  }
}
