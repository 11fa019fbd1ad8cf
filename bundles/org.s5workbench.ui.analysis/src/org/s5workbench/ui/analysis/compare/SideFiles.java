package org.s5workbench.ui.analysis.compare;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The size and time of the files behind one side of a comparison. Two are equal while nothing that
 * goes into the machine code has been written.
 */
record SideFiles(Map<Path, List<Long>> stamps) {
  private static final Pattern PROGRAM_FILE = Pattern.compile("(?i).*\\.(stl|tsv|ini)");

  /** Empty for a side that is not on disk, such as a PLC. */
  static Optional<Path> pathOf(Differences.Side side) {
    var file = new File(side.origin());
    return file.isAbsolute() && file.exists() ? Optional.of(file.toPath()) : Optional.empty();
  }

  static SideFiles of(Path root) {
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return new SideFiles(
          files
              .filter(Files::isRegularFile)
              .filter(file -> file.equals(root) || PROGRAM_FILE.matcher(file.toString()).matches())
              .collect(
                  Collectors.toMap(
                      file -> file,
                      file -> List.of(file.toFile().length(), file.toFile().lastModified()))));
    } catch (IOException | UncheckedIOException gone) {
      return new SideFiles(Map.of());
    }
  }
}
