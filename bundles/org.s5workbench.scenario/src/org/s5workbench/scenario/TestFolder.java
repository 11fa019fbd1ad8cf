package org.s5workbench.scenario;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.s5workbench.notation.TableRow;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;

/** Which files belong to a project's tests. Those of a project within it do not. */
record TestFolder(ProjectFolder project) {
  boolean owns(Path file) {
    return ProjectFolder.enclosing(file).equals(Optional.of(absolute(project.root())));
  }

  /** The variable tables, which may lie anywhere in the project. */
  List<Path> variableTables() {
    return ScenarioSearch.filesOf(project.root(), TableRow.EXTENSION).stream()
        .filter(this::owns)
        .toList();
  }

  /** The listings that only scenarios load. */
  List<Path> listings() throws ProjectException {
    try (Stream<Path> files = Files.isDirectory(path()) ? Files.walk(path()) : Stream.empty()) {
      return files.filter(this::hasListing).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new ProjectException(path(), "unreadable-folder", "cannot be read: %s", e.getMessage())
          .because(e);
    }
  }

  boolean hasListing(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".stl")
        && Files.isRegularFile(file)
        && absolute(file).startsWith(absolute(path()))
        && !isHidden(absolute(path()).relativize(absolute(file)))
        && owns(file);
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .anyMatch(name -> name.toString().startsWith("."));
  }

  private Path path() {
    return project.root().resolve(ProjectFolder.TESTS);
  }
}
