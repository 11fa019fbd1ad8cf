package org.s5workbench.analysis.refactoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.model.Place;

/** An {@link Edit} by line and column, which holds whatever line ends its file has. */
record TextEdit(Place place, String text) {
  /** Of edits that each stay within one line of the source. */
  static List<TextEdit> of(Source source, List<Edit> edits) {
    int[] starts = Lines.starts(source.text());
    List<TextEdit> placed = new ArrayList<>();
    for (Edit edit : edits) {
      int found = Arrays.binarySearch(starts, edit.start());
      int index = found >= 0 ? found : -found - 2;
      int column = edit.start() - starts[index] + 1;
      var place =
          new Place(source.name(), source.firstLine() + index, column, edit.end() - edit.start());
      placed.add(new TextEdit(place, edit.text()));
    }
    return placed;
  }

  /** The source after those of the edits that are about its file and its lines. */
  static Source apply(Source source, List<TextEdit> edits) {
    List<TextEdit> own =
        edits.stream().filter(edit -> edit.place.file().equals(source.name())).toList();
    String text = Edit.apply(source.text(), in(source.text(), source.firstLine(), own));
    return new Source(source.name(), text, source.mnemonics(), source.firstLine());
  }

  static List<Edit> in(String text, int firstLine, List<TextEdit> edits) {
    int[] starts = Lines.starts(text);
    List<Edit> inText = new ArrayList<>();
    for (TextEdit edit : edits) {
      int index = edit.place.line() - firstLine;
      if (index >= 0 && index < starts.length) {
        int start = starts[index] + edit.place.column() - 1;
        inText.add(new Edit(start, start + edit.place.length(), edit.text));
      }
    }
    inText.sort(Comparator.comparingInt(Edit::start));
    return inText;
  }
}
