package org.s5workbench.scenario;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds the scenarios or variable tables in a folder. What cannot be read is listed too, so that it
 * fails.
 */
final class ScenarioSearch extends SimpleFileVisitor<Path> {
  private final Path root;
  private final String extension;
  private final SortedSet<Path> found = new TreeSet<>();

  private ScenarioSearch(Path root, String extension) {
    this.extension = extension;
    this.root = root;
  }

  static Collection<Path> filesOf(Path path) {
    return filesOf(path, ScenarioFile.EXTENSION);
  }

  static Collection<Path> filesOf(Path path, String extension) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    var search = new ScenarioSearch(path, extension);
    try {
      Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      search.found.add(path);
    }
    return search.found;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension) && !isHidden(file)) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  private boolean isHidden(Path path) {
    return !path.equals(root) && path.getFileName().toString().startsWith(".");
  }
}
