package org.s5workbench.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ZipFiles;

/**
 * An import that was interrupted while it moved its files into place. Its journal holds each file
 * as it was and as it is to be; the project cannot be opened while the journal is there.
 */
public final class UnfinishedImport {
  /** In the project folder. */
  public static final String JOURNAL = ".unfinished-import.zip";

  private static final String BACKUPS = ".backup";
  private static final String OLD = "old/";
  private static final String NEW = "new/";
  private static final String SOURCES = "sources";
  private static final String TEMPORARY = "\\.[-\\p{XDigit}]{36}\\.tmp";

  /** A project of the largest size: old, new and as a backup. */
  private static final ZipFiles.Limit LIMIT = new ZipFiles.Limit(40_000, 320);

  private final Path root;
  private final Map<Path, byte[]> before = new LinkedHashMap<>();
  private final Map<Path, byte[]> after = new LinkedHashMap<>();
  private String sources = "";

  private UnfinishedImport(Path root) {
    this.root = root;
  }

  public static boolean isIn(Path root) {
    return Files.exists(root.resolve(JOURNAL));
  }

  static void refuse(Path root) throws ProjectException {
    if (isIn(root)) {
      throw new ProjectException(
          root,
          "unfinished-import",
          "an import was interrupted, so old and new blocks may be mixed; finish it with: s5 import --finish --into \"%s\", or undo it with: s5 import --undo --into \"%1$s\". The workbench offers both in File > Open S5 Project Folder",
          root);
    }
  }

  /**
   * Gives every file the content that the import had for it.
   *
   * @return the folder that keeps the files which were edited meanwhile, if there are any
   */
  public static Optional<Path> finish(Path root) throws ProjectException {
    UnfinishedImport journal = read(root);
    return journal.settle(journal.after);
  }

  /** As {@link #finish}, with the content from before the import. Its new files are removed. */
  public static Optional<Path> undo(Path root) throws ProjectException {
    UnfinishedImport journal = read(root);
    return journal.settle(journal.before);
  }

  /** Clears the way for a repeat of the interrupted import, and refuses any other. */
  static Optional<Path> undoIfOf(List<Path> sources, Path root) throws ProjectException {
    if (isIn(root) && read(root).sources.equals(names(sources))) {
      return undo(root);
    }
    refuse(root);
    return Optional.empty();
  }

  private static String names(List<Path> files) {
    return files.stream()
        .map(file -> file.toAbsolutePath().normalize() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Writes the files of an import, behind its journal.
   *
   * @return the folder that keeps the files which are replaced, if there are any
   */
  static Optional<Path> write(Path root, List<Path> sources, Map<Path, byte[]> contents)
      throws ProjectException {
    var journal = new UnfinishedImport(root);
    journal.sources = names(sources);
    Map<Path, byte[]> changes = new LinkedHashMap<>(contents);
    for (Path file : contents.keySet()) {
      Optional<byte[]> old = contentOf(file);
      if (old.isPresent() && Arrays.equals(old.get(), contents.get(file))) {
        changes.remove(file);
      } else {
        old.ifPresent(bytes -> journal.before.put(file, bytes));
      }
    }
    Optional<Path> backup = journal.addBackup(journal.before, journal.after);
    journal.after.putAll(changes);
    Map<Path, byte[]> writes = new LinkedHashMap<>();
    writes.put(root.resolve(JOURNAL), journal.toZip());
    writes.putAll(journal.after);
    UserFiles.writeAll(writes);
    delete(root.resolve(JOURNAL));
    return backup;
  }

  private static Optional<byte[]> contentOf(Path file) throws ProjectException {
    return Files.isRegularFile(file) ? Optional.of(UserFiles.read(file)) : Optional.empty();
  }

  /** Each backup has a folder of its own, so that no later one displaces it. */
  private Optional<Path> addBackup(Map<Path, byte[]> files, Map<Path, byte[]> writes) {
    Path folder =
        Stream.iterate(1, number -> number + 1)
            .map(number -> root.resolve(BACKUPS).resolve("import-" + number))
            .filter(free -> !Files.exists(free))
            .filter(free -> after.keySet().stream().noneMatch(file -> file.startsWith(free)))
            .findFirst()
            .orElseThrow();
    files.forEach(
        (file, bytes) -> {
          if (bytes.length > 0) {
            writes.put(folder.resolve(root.relativize(file)), bytes);
          }
        });
    return writes.isEmpty() ? Optional.empty() : Optional.of(folder);
  }

  private byte[] toZip() {
    List<ZipFiles.Entry> entries = new ArrayList<>();
    entries.add(new ZipFiles.Entry(SOURCES, UserFiles.utf8(sources)));
    before.forEach((file, bytes) -> entries.add(new ZipFiles.Entry(OLD + nameOf(file), bytes)));
    after.forEach((file, bytes) -> entries.add(new ZipFiles.Entry(NEW + nameOf(file), bytes)));
    return ZipFiles.write(entries);
  }

  private String nameOf(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static UnfinishedImport read(Path root) throws ProjectException {
    if (!isIn(root)) {
      throw new ProjectException(
          root, "no-unfinished-import", "no import into this folder is unfinished");
    }
    Path file = root.resolve(JOURNAL);
    var journal = new UnfinishedImport(root);
    try {
      for (ZipFiles.Entry entry : ZipFiles.read(file.toString(), UserFiles.read(file), LIMIT)) {
        journal.add(entry);
      }
    } catch (FormatException | InvalidPathException e) {
      throw new ProjectException(
              file,
              "journal-damaged",
              "the file is damaged; delete it, and repeat the import with %s",
              "--overwrite")
          .because(e);
    }
    return journal;
  }

  /** The folder may have come from someone else, so no name may lead out of it. */
  private void add(ZipFiles.Entry entry) throws FormatException {
    String name = entry.name();
    if (name.equals(SOURCES)) {
      sources = new String(entry.bytes(), StandardCharsets.UTF_8);
      return;
    }
    Path file = root.resolve(name.substring(name.indexOf('/') + 1));
    if (!file.toAbsolutePath().normalize().startsWith(root.toAbsolutePath().normalize())) {
      throw new FormatException(JOURNAL, "journal-damaged", "%s lies outside the project", name);
    }
    (name.startsWith(OLD) ? before : after).put(file, entry.bytes());
  }

  /** The journal goes last, so this may itself be interrupted and repeated. */
  private Optional<Path> settle(Map<Path, byte[]> wanted) throws ProjectException {
    Map<Path, byte[]> edited = new LinkedHashMap<>();
    for (Path file : after.keySet()) {
      contentOf(file)
          .filter(
              now -> !Arrays.equals(now, before.get(file)) && !Arrays.equals(now, after.get(file)))
          .ifPresent(now -> edited.put(file, now));
    }
    Map<Path, byte[]> writes = new LinkedHashMap<>();
    Optional<Path> backup = addBackup(edited, writes);
    writes.putAll(wanted);
    UserFiles.writeAll(writes);
    Set<Path> folders = new HashSet<>(Set.of(root));
    for (Path file : after.keySet()) {
      folders.add(file.resolveSibling(""));
      if (!wanted.containsKey(file)) {
        delete(file);
      }
    }
    for (Path folder : folders) {
      removeTemporaryFiles(folder);
    }
    delete(root.resolve(JOURNAL));
    return backup;
  }

  private static void removeTemporaryFiles(Path folder) throws ProjectException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file :
          files.filter(it -> it.getFileName().toString().matches(TEMPORARY)).toList()) {
        delete(file);
      }
    } catch (IOException e) {
      throw UserFiles.failure(folder, "cannot be read", e);
    }
  }

  private static void delete(Path file) throws ProjectException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw UserFiles.failure(file, "cannot be deleted", e);
    }
  }
}
