package org.s5workbench.analysis.refactoring;

import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.s5workbench.stl.Source;

/** The tokens of a listing by line. It is scanned only when a column or a text is asked for. */
final class ListingLines {
  private static final Map<Source, ListingLines> SCANNED = new MapMaker().weakKeys().makeMap();

  private final List<ListingLine> lines = new ArrayList<>();
  private final int firstLine;

  private ListingLines(Source source) {
    firstLine = source.firstLine();
    for (var line : org.s5workbench.stl.internal.syntax.ListingLine.scan(source.text())) {
      lines.add(
          new ListingLine(
              source.name(), firstLine + lines.size(), source.text(), line.start(), line.tokens()));
    }
  }

  static ListingLines of(Source source) {
    return SCANNED.computeIfAbsent(source, ListingLines::new);
  }

  ListingLine line(int number) {
    return lines.get(number - firstLine);
  }

  List<ListingLine> all() {
    return lines;
  }
}
