package org.s5workbench.project;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Finds the listings of a project's program. A project inside it keeps its own. */
final class ListingSearch extends SimpleFileVisitor<Path> {
  private static final int MOST_FILES = 10_000;
  private static final int MEGABYTES = 64;
  private static final int DEEPEST = 100;

  private final Path root;
  private final List<Path> files = new ArrayList<>();
  private long bytes;
  private Optional<Message> excess = Optional.empty();

  private ListingSearch(Path root) {
    this.root = root;
  }

  /** Sorted. */
  static List<Path> in(Path root) throws ProjectException {
    var search = new ListingSearch(root);
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      throw UserFiles.failure(root, "cannot be read", e);
    }
    if (search.excess.isPresent()) {
      throw new ProjectException(Problem.error(root.toString(), 0, search.excess.get()));
    }
    Collections.sort(search.files);
    return search.files;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    Path relative = root.relativize(folder);
    if (relative.getNameCount() > DEEPEST) {
      return stop("its folders are nested too deeply; allowed are %d levels", DEEPEST);
    }
    boolean skip =
        !folder.equals(root)
            && (ProjectFolder.isPassedOver(relative) || ProjectFolder.isProject(folder));
    return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (ProjectFolder.isListing(root.relativize(file))) {
      files.add(file);
      bytes += attributes.size();
    }
    return files.size() > MOST_FILES || bytes > MEGABYTES << 20
        ? stop(
            "the project is too large; allowed are %d listings of %d MB together",
            MOST_FILES, MEGABYTES)
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
    if (e instanceof FileSystemLoopException || ProjectFolder.isPassedOver(root.relativize(file))) {
      return FileVisitResult.CONTINUE;
    }
    throw e;
  }

  private FileVisitResult stop(String format, Object... limits) {
    excess = Optional.of(Message.of("project-too-large", format, limits));
    return FileVisitResult.TERMINATE;
  }
}
