package org.s5workbench.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Gives several files their new content, or leaves them all as they were. */
final class FileReplacement {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * @param backup where the old content is kept while later files may still fail
   */
  private record Staged(Path target, Path temporary, Optional<Path> backup) {}

  private final Map<Path, Staged> staged = new LinkedHashMap<>();
  private final Deque<Staged> moved = new ArrayDeque<>();

  /** Temporary files and new folders, the newest first. */
  private final Deque<Path> made = new ArrayDeque<>();

  private FileReplacement() {}

  /** Writes all contents to temporary files first, and then moves them into place in this order. */
  static void run(Map<Path, Content> contents) throws ProjectException {
    new FileReplacement().replace(contents);
  }

  private void replace(Map<Path, Content> contents) throws ProjectException {
    Path file = null;
    try {
      for (var content : contents.entrySet()) {
        file = content.getKey();
        stage(file, content.getValue(), staged.size() < contents.size() - 1);
      }
      for (Staged next : staged.values()) {
        file = next.target();
        Files.move(next.temporary(), file, StandardCopyOption.ATOMIC_MOVE);
        moved.push(next);
      }
    } catch (IOException e) {
      ProjectException failure = UserFiles.failure(file, "cannot be written", e);
      throw new ProjectException(failure.problem(), failure.getMessage() + undo()).because(e);
    } finally {
      // Deleting fails for a new folder that now holds its file, so that folder stays.
      made.forEach(FileReplacement::remove);
    }
  }

  private void stage(Path file, Content content, boolean othersFollow)
      throws IOException, ProjectException {
    boolean exists = Files.exists(file);
    if (exists) {
      requireReplaceable(file);
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    makeFolder(target.getParent());
    Path temporary = beside(target);
    Optional<Path> backup = exists && othersFollow ? Optional.of(beside(target)) : Optional.empty();
    if (staged.put(target.normalize(), new Staged(target, temporary, backup)) != null) {
      throw new ProjectException(
          file, "same-output", "two different contents would go into this one file");
    }
    try (var channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(false);
    }
    if (exists) {
      copyPermissions(target, temporary);
    }
    if (backup.isPresent()) {
      Files.copy(target, backup.get(), StandardCopyOption.COPY_ATTRIBUTES);
    }
  }

  private static void requireReplaceable(Path file) throws ProjectException {
    if (!Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "a device or a pipe";
      throw new ProjectException(file, "not-a-file", "this is %s; give the name of a file", kind);
    }
    if (!Files.isWritable(file)) {
      throw new ProjectException(file, "read-only", "cannot be written: the file is read-only");
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      if (!Files.isDirectory(folder)) {
        made.push(Files.createDirectory(folder));
      }
    }
  }

  private Path beside(Path target) {
    made.push(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
    return made.peek();
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(from);
      // Drives that have no permissions of their own refuse to set any.
      if (!permissions.equals(Files.getPosixFilePermissions(to))) {
        Files.setPosixFilePermissions(to, permissions);
      }
    }
  }

  /** Gives the end of the message: what could not be put back. */
  private String undo() {
    var rest = new StringBuilder();
    for (Staged done : moved) {
      if (done.backup().isEmpty()) {
        made.push(done.target());
        continue;
      }
      try {
        Files.move(done.backup().get(), done.target(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        made.remove(done.backup().get());
        rest.append(
            "\n%s is new already; its old content is in %s"
                .formatted(done.target(), done.backup().get()));
      }
    }
    return rest.toString();
  }

  private static boolean remove(Path path) {
    try {
      return Files.deleteIfExists(path);
    } catch (IOException inUse) {
      return false;
    }
  }
}
