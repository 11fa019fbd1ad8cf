package org.s5workbench.project.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/**
 * Decides what becomes of a file whose name is given for an output. A source, an input or a file of
 * another kind is refused. A file that cannot be made again is kept as a backup, with a warning.
 */
public final class OutputGuard {
  /** A file to be written. */
  public record Output(OutputKind kind, Path file, byte[] bytes) {}

  private static final String SOURCE_NAME = "(?is).*\\.(stl|s5test|s5var|s5plant)";
  private static final String BACKUP_NAME = "(?is).*\\.\\d+\\.bak";

  private final Optional<Path> source;
  private final List<Path> inputs;

  private OutputGuard(Optional<Path> source, Collection<Path> inputs) {
    this.source = source;
    this.inputs = List.copyOf(inputs);
  }

  /** For what is made from this project folder, listing or program file, and can be made again. */
  public static OutputGuard builtFrom(Path source) {
    return new OutputGuard(Optional.of(source), List.of(source));
  }

  /** For any other output, such as the blocks of a PLC. There may be no inputs. */
  public static OutputGuard reading(Collection<Path> inputs) {
    return new OutputGuard(Optional.empty(), inputs);
  }

  /**
   * Throws if the output may not go there. It changes nothing, so call it before long work.
   *
   * @return whether the file has content that would be kept as a backup
   */
  public boolean check(OutputKind kind, Path file) throws ProjectException {
    Path real = RealPaths.of(file);
    // A program file may be built onto itself, since the old one is kept as a backup.
    if (!kind.mayBeOriginal()
        && Files.isRegularFile(real)
        && inputs.stream().map(RealPaths::of).anyMatch(real::equals)) {
      throw refusal(file, "this file is an input too", kind);
    }
    if (isSource(file) || isSource(real)) {
      throw refusal(file, "this is the name of a source file", kind);
    }
    if (isEmpty(real)) {
      return false;
    }
    if (real.toString().matches(BACKUP_NAME)) {
      throw refusal(file, "this is a backup, and is not replaced", kind);
    }
    Optional<OriginNote> origin = origin(kind, file);
    if (origin.isPresent() && origin.get().isOfPresentFile()) {
      return false;
    }
    Optional<FileContent> content = FileContent.of(file);
    if (content.isPresent() && !content.get().kind().equals(Optional.of(kind))) {
      throw refusal(
          file, "the file holds " + content.get().title() + ", and is not replaced", kind);
    }

    if (content.isEmpty() && !kind.fitsName(real)) {
      throw refusal(file, "the file holds something else, and is not replaced", kind);
    }
    return kind.mayBeOriginal() || content.isEmpty();
  }

  /**
   * Writes all the files and their backups, or leaves everything as it was.
   *
   * @return a warning for each backup, which the user must see
   */
  public List<Problem> write(Output... outputs) throws ProjectException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    List<Problem> warnings = new ArrayList<>();
    for (Output output : outputs) {
      Optional<OriginNote> origin = origin(output.kind(), output.file());
      // With a note, the next run would replace the file: so even an equal original is kept now.
      if (check(output.kind(), output.file())
          && (origin.isPresent()
              || !Arrays.equals(output.bytes(), UserFiles.read(output.file())))) {
        warnings.add(addBackup(output.file(), files));
      }
      if (files.put(output.file(), output.bytes()) != null) {
        throw new ProjectException(output.file(), "same-output", "the outputs need a file each");
      }
      origin.ifPresent(it -> files.put(it.noteFile(), it.note(output.bytes())));
    }
    UserFiles.writeAll(files);
    return warnings;
  }

  /** As {@link #write}, for a caller that then writes the file itself. */
  public List<Problem> prepare(OutputKind kind, Path file) throws ProjectException {
    if (!check(kind, file)) {
      return List.of();
    }
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Problem warning = addBackup(file, files);
    UserFiles.writeAll(files);
    return List.of(warning);
  }

  private Optional<OriginNote> origin(OutputKind kind, Path file) {
    return source
        .filter(any -> kind.mayBeOriginal())
        .map(from -> new OriginNote(kind, RealPaths.of(from), RealPaths.of(file)));
  }

  /** Takes the first free number, unless a backup has this content already. */
  private static Problem addBackup(Path file, Map<Path, byte[]> files) throws ProjectException {
    byte[] old = UserFiles.read(file);
    for (int number = 1; ; number++) {
      Path backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
      if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)) {
        files.put(backup, old);
      } else if (!Files.isRegularFile(backup, LinkOption.NOFOLLOW_LINKS)
          || !Arrays.equals(old, UserFiles.read(backup))) {
        continue;
      }
      return Problem.warning(
          file.toString(),
          0,
          Message.of(
              "backup-kept",
              "the file that was here may be the only copy, so it is kept as %s",
              backup.getFileName()));
    }
  }

  private static boolean isSource(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.matches(SOURCE_NAME)
        || name.equalsIgnoreCase(SettingsFile.NAME)
        || Stream.of(ProjectFolder.SYMBOLS, ProjectFolder.EXTRAS).anyMatch(name::equalsIgnoreCase)
            && ProjectFolder.isProject(file.toAbsolutePath().getParent());
  }

  /** A folder or a device counts as empty; it is refused when it is written. */
  private static boolean isEmpty(Path file) {
    try {
      return !Files.isRegularFile(file) || Files.size(file) == 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static ProjectException refusal(Path file, String cause, OutputKind kind) {
    return new ProjectException(
        file, "output-refused", "%s; choose another name for %s", cause, kind.title());
  }
}
