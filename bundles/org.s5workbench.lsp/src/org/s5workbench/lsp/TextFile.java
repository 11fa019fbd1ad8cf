package org.s5workbench.lsp;

import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.ide.ScannedListing;

/** One version of a file's text, with the protocol's positions in it. */
final class TextFile {

  private final URI uri;
  private final Document document;
  private final int[] lineStarts;
  private final Supplier<ScannedListing> listing;

  TextFile(URI uri, Document document) {
    this.uri = uri;
    this.document = document;
    lineStarts = Lines.starts(text());
    listing = Suppliers.memoize(() -> new ScannedListing(isListing() ? text() : ""));
  }

  /** What sources and problems call the file. */
  static String nameOf(URI uri) {
    return pathOf(uri).map(Path::toString).orElse(uri.toString());
  }

  static Optional<Path> pathOf(URI uri) {
    return uri.isFile()
        ? Optional.of(new File(uri.toFileString()).toPath().toAbsolutePath().normalize())
        : Optional.empty();
  }

  String uri() {
    return uri.toString();
  }

  String name() {
    return nameOf(uri);
  }

  /** Empty for a buffer that was never saved. */
  Optional<Path> path() {
    return pathOf(uri);
  }

  Document document() {
    return document;
  }

  String text() {
    return document.getContents();
  }

  boolean isScenario() {
    return uri.isFile() && ScenarioFile.EXTENSION.equalsIgnoreCase(uri.fileExtension());
  }

  boolean isListing() {
    return !isScenario()
        && !ProjectFolder.SYMBOLS.equals(uri.lastSegment())
        && !SettingsFile.NAME.equals(uri.lastSegment());
  }

  /** It is empty if the file is no listing. */
  ScannedListing listing() {
    return listing.get();
  }

  Source source(Mnemonics mnemonics) {
    return new Source(name(), Lines.withLineFeeds(text()), mnemonics);
  }

  /** A position beyond its line means the line's end. */
  int offset(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text().length();
    }
    int line = Math.max(0, position.getLine());
    return lineStarts[line] + Math.max(0, Math.min(position.getCharacter(), lineLength(line)));
  }

  int lineLength(int line) {
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text().length();
    return end
        - lineStarts[line]
        - (end > lineStarts[line] && text().startsWith("\r\n", end - 1) ? 1 : 0);
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }

  Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  /** Line and column count from 1. A length of 0 takes the whole line. */
  Range range(int line, int column, int length) {
    int index = Math.max(0, Math.min(line, lineStarts.length) - 1);
    int start = length == 0 ? 0 : column - 1;
    return range(
        offset(new Position(index, start)),
        offset(new Position(index, length == 0 ? Integer.MAX_VALUE : start + length)));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(edit.start(), edit.end()), edit.text()))
        .toList();
  }
}
