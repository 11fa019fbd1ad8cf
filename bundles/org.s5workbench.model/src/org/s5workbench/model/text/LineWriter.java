package org.s5workbench.model.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.s5workbench.model.text.TextModel.Line;

/**
 * Merges the lines of a model into the text that it came from. Line breaks stay as they are. A free
 * line, such as a remark, stays with the object below it, or in its place if that object is gone.
 */
final class LineWriter {
  private final String text;
  private final int[] starts;
  private final List<Line> lines = new ArrayList<>();

  LineWriter(String text, List<Line> wanted, IntPredicate isFree) {
    this.text = text;
    starts =
        IntStream.concat(
                Arrays.stream(Lines.starts(text)).filter(at -> at < text.length()),
                IntStream.of(text.length()))
            .toArray();
    var kept = new BitSet();
    wanted.stream()
        .filter(line -> line.origin() != Line.NEW)
        .forEach(line -> kept.set(line.origin()));
    // Free lines that belong to no object below: up to the last removed line in each gap.
    addFree(0, kept.isEmpty() ? count() : ownedFrom(0, kept, isFree), isFree);
    int last = kept.isEmpty() ? count() : ownedFrom(kept.length(), kept, isFree);
    for (Line line : wanted) {
      if (line.origin() == Line.NEW) {
        lines.add(line);
      } else {
        addFree(
            ownedFrom(kept.previousSetBit(line.origin() - 1) + 1, kept, isFree),
            line.origin(),
            isFree);
        lines.add(line);
        addFree(line.origin() + 1, ownedFrom(line.origin() + 1, kept, isFree), isFree);
      }
    }
    addFree(last, count(), isFree);
  }

  private int count() {
    return starts.length - 1;
  }

  /** Where the free lines start that stand directly above the next kept line, or above the end. */
  private int ownedFrom(int from, BitSet kept, IntPredicate isFree) {
    int start = kept.nextSetBit(from) < 0 ? count() : kept.nextSetBit(from);
    while (start > from && isFree.test(start - 1)) {
      start--;
    }
    return start;
  }

  private void addFree(int from, int to, IntPredicate isFree) {
    IntStream.range(from, to)
        .filter(isFree)
        .forEach(
            index ->
                lines.add(
                    new Line(
                        null,
                        index,
                        text.substring(starts[index], Lines.end(text, starts[index])))));
  }

  List<Line> lines() {
    return lines;
  }

  /** One for each changed line, and one for each stretch of lines that come or go. */
  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    var added = new StringBuilder();
    int next = 0;
    for (int index = 0; index < lines.size(); index++) {
      int origin = lines.get(index).origin();
      String written = lines.get(index).text() + lineBreak(origin, index == lines.size() - 1);
      if (origin < next) {
        added.append(written);
      } else {
        replace(edits, next, origin, added.toString());
        replace(edits, origin, origin + 1, written);
        added.setLength(0);
        next = origin + 1;
      }
    }
    replace(edits, next, count(), added.toString());
    return edits;
  }

  /** A last line without a break gets one only when another line comes to follow it. */
  private String lineBreak(int origin, boolean isLast) {
    String own =
        origin == Line.NEW
            ? ""
            : text.substring(Lines.end(text, starts[origin]), starts[origin + 1]);
    return !own.isEmpty() || origin != Line.NEW && isLast ? own : Lines.lineBreak(text);
  }

  private void replace(List<Edit> edits, int from, int to, String replacement) {
    String old = text.substring(starts[from], starts[to]);
    if (!old.equals(replacement)) {
      edits.add(Edit.between(starts[from], old, replacement));
    }
  }
}
