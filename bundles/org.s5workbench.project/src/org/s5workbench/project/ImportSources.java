package org.s5workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.project.model.SettingLines;
import org.s5workbench.step5.Problem;

/** Finds the files that a STEP 5 project folder, or its PX.INI, stands for. */
final class ImportSources {
  private static final String SETTINGS = ".*PX\\.INI";
  private static final String PRINT = ".*LS\\.INI";
  private static final String TEXT = ".*\\.(AWL|STL)";

  // D0.S5D holds plant comments, and A0.SEQ and A1.SEQ are STL sources.
  private static final String PROGRAM = ".*(?<!D0)\\.S5D";
  private static final String SYMBOLS = ".*(?<!A[01])\\.SEQ";

  private final TextReader reader;
  private final Consumer<Problem> warnings;

  ImportSources(TextReader reader, Consumer<Problem> warnings) {
    this.reader = reader;
    this.warnings = warnings;
  }

  static boolean isStep5Settings(Path file) {
    return isNamed(file, SETTINGS);
  }

  /** Any other file stands for itself. */
  List<Path> of(Path path) throws ProjectException {
    if (!Files.isDirectory(path)) {
      return isStep5Settings(path) ? namedBy(path) : List.of(path);
    }
    if (ProjectFolder.isProject(path)) {
      ProjectFolder.open(path);
    }
    List<Path> files = list(path);
    List<Path> settings = matching(files, SETTINGS);
    List<Path> taken = settings.size() == 1 ? namedBy(settings.get(0)) : chosen(path, files);
    List<Path> others =
        new ArrayList<>(matching(files, String.join("|", PROGRAM, SYMBOLS, TEXT, ".*\\.CSV")));
    others.removeAll(Set.copyOf(taken));
    if (!others.isEmpty()) {
      String message = "left out: " + names(others) + "; name a file to import it";
      warnings.accept(Problem.inFile(Problem.Severity.WARNING, path.toString(), message));
    }
    return taken;
  }

  private static List<Path> chosen(Path folder, List<Path> files) throws ProjectException {
    List<Path> symbols = matching(files, SYMBOLS);
    for (List<Path> kind : List.of(matching(files, PROGRAM), symbols)) {
      if (kind.size() > 1) {
        throw new ProjectException(
            "%s: the folder holds several programs (%s); name the files to import"
                .formatted(folder, names(kind)));
      }
    }
    List<Path> code =
        Stream.of(PROGRAM, TEXT, PRINT)
            .map(kind -> matching(files, kind))
            .filter(kind -> !kind.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new ProjectException(
                        folder + ": the folder holds no S5D file, .AWL export, listing or print"));
    return Stream.concat(code.stream(), symbols.stream()).toList();
  }

  private List<Path> namedBy(Path settings) throws ProjectException {
    var lines = new SettingLines(reader.decode(settings, UserFiles.read(settings)).text());
    List<Path> beside = list(settings.resolveSibling(""));
    String program = fileName(lines, "progfile");
    if (program.isEmpty()) {
      throw new ProjectException(settings + ": it has no line ProgFile= that names a program file");
    }
    List<Path> found = new ArrayList<>();
    found.add(
        find(beside, program)
            .orElseThrow(
                () ->
                    new ProjectException(
                        settings
                            + ": it names the program file "
                            + program
                            + ", which is not beside it")));
    String symbols = fileName(lines, "symbseqfile");
    find(beside, symbols).ifPresent(found::add);
    // STEP 5 names a symbol list even where the project has none.
    if (found.size() == 1 && !matching(beside, SYMBOLS).isEmpty()) {
      String message = "it names none of the symbol lists beside it; name one to import it";
      warnings.accept(Problem.inFile(Problem.Severity.WARNING, settings.toString(), message));
    }
    return found;
  }

  /** The paths are those of a DOS machine, so only their last part counts. */
  private static String fileName(SettingLines lines, String key) {
    String[] parts =
        lines
            .find(key)
            .map(SettingLines.Line::value)
            .orElse("")
            .replace("\"", "")
            .split("[\\\\/:]", -1);
    return parts[parts.length - 1].strip();
  }

  private static Optional<Path> find(List<Path> files, String name) {
    List<Path> alike = matching(files, Pattern.quote(name));
    return alike.stream()
        .filter(file -> file.endsWith(name))
        .findFirst()
        .or(() -> alike.stream().findFirst());
  }

  private static List<Path> list(Path folder) throws ProjectException {
    try (Stream<Path> files = Files.list(folder)) {
      // A Mac leaves a hidden "._" twin beside each file on a stick.
      return files
          .filter(file -> Files.isRegularFile(file) && !isNamed(file, "\\..*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw UserFiles.failure(folder, "cannot be read", e);
    }
  }

  private static String names(List<Path> files) {
    return files.stream()
        .map(file -> file.getFileName().toString())
        .collect(Collectors.joining(", "));
  }

  private static List<Path> matching(List<Path> files, String pattern) {
    return files.stream().filter(file -> isNamed(file, pattern)).toList();
  }

  private static boolean isNamed(Path file, String pattern) {
    return String.valueOf(file.getFileName()).matches("(?iu)" + pattern);
  }
}
