package org.s5workbench.analysis.refactoring;

import java.util.Comparator;
import java.util.List;
import org.s5workbench.model.text.Lines;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;

/** Puts a text in the place of another. */
public record TextEdit(Place place, String text) {
  /** The source after those of the edits that are about its file and its lines. */
  public static Source apply(Source source, List<TextEdit> edits) {
    int[] starts = Lines.starts(source.text());
    var result = new StringBuilder();
    int copied = 0;
    List<TextEdit> own =
        edits.stream()
            .filter(edit -> edit.place.file().equals(source.name()))
            .sorted(
                Comparator.comparingInt((TextEdit edit) -> edit.place.line())
                    .thenComparingInt(edit -> edit.place.column()))
            .toList();
    for (TextEdit edit : own) {
      int line = edit.place.line() - source.firstLine();
      if (line >= 0 && line < starts.length) {
        int offset = starts[line] + edit.place.column() - 1;
        result.append(source.text(), copied, offset).append(edit.text);
        copied = offset + edit.place.length();
      }
    }
    result.append(source.text(), copied, source.text().length());
    return new Source(source.name(), result.toString(), source.mnemonics(), source.firstLine());
  }
}
