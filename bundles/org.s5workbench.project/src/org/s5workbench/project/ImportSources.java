package org.s5workbench.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.KnownFiles;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.project.internal.ForeignListing;
import org.s5workbench.project.internal.PrinterCodes;
import org.s5workbench.project.internal.Step5Names;
import org.s5workbench.project.internal.TypedListing;
import org.s5workbench.project.model.SettingLines;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Listings;

/** Finds the files that a STEP 5 project folder, its PX.INI or a ZIP of it stands for. */
final class ImportSources {
  private static final String SETTINGS = ".*PX\\.INI";
  private static final String PRINT = ".*LS\\.INI";
  private static final String OTHER_TEXT = ".*\\.(INI|PRN|TXT|LST)";
  private static final String TEXT = ".*\\.(AWL|STL)";

  // D0.S5D holds plant comments, and A0.SEQ and A1.SEQ are STL sources.
  private static final String PROGRAM = ".*(?<!D0)\\.S5D";
  private static final String SYMBOLS = ".*(?<!A[01])\\.SEQ";

  private final TextReader reader;
  private final Consumer<Problem> warnings;

  /** The files of archives, by names that no disk is asked for. */
  private final Map<Path, byte[]> unpacked = new HashMap<>();

  ImportSources(TextReader reader, Consumer<Problem> warnings) {
    this.reader = reader;
    this.warnings = warnings;
  }

  static boolean isStep5Settings(Path file) {
    return isNamed(file, SETTINGS);
  }

  /** Any other file stands for itself. */
  List<Path> of(Path path) throws ProjectException {
    if (Files.isDirectory(path)) {
      if (ProjectFolder.isProject(path)) {
        ProjectFolder.open(path);
      }
      return among(path, list(path), "name a file to import it");
    } else if (isStep5Settings(path)) {
      return namedBy(path, list(path.resolveSibling("")));
    }
    // A pipe can be read only once.
    byte[] bytes = Files.isRegularFile(path) ? UserFiles.read(path) : new byte[0];
    if (!KnownFiles.isArchive(path.toString(), bytes)
        || SymbolFiles.isNamedLikeOne(path.toString())) {
      return List.of(path);
    }
    SortedMap<Path, byte[]> files = ZippedFolder.unpack(path, bytes);
    unpacked.putAll(files);
    List<Path> names = List.copyOf(files.keySet());
    List<Path> projects = matching(names, Pattern.quote(SettingsFile.NAME));
    String advice = "unpack the ZIP to get at them";
    if (projects.size() > 1) {
      throw new ProjectException(path, "several-projects", "it holds several projects; %s", advice);
    }
    return projects.isEmpty()
        ? among(path, names, advice)
        : leaveOut(path, names, ZippedFolder.projectFiles(projects.get(0), names), advice);
  }

  byte[] bytesOf(Path file) throws ProjectException {
    return unpacked.containsKey(file) ? unpacked.get(file) : UserFiles.read(file);
  }

  boolean isUnpacked(Path file) {
    return unpacked.containsKey(file);
  }

  private List<Path> among(Path folder, List<Path> files, String advice) throws ProjectException {
    List<Path> settings = matching(files, SETTINGS);
    List<Path> taken =
        settings.size() == 1
            ? namedBy(settings.get(0), beside(settings.get(0), files))
            : chosen(folder, files);
    String readable = String.join("|", PROGRAM, SYMBOLS, TEXT, PRINT, ".*\\.(CSV|XLSX)");
    return leaveOut(folder, matching(files, readable), taken, advice);
  }

  private static List<Path> beside(Path file, List<Path> files) {
    return files.stream()
        .filter(other -> Objects.equals(other.getParent(), file.getParent()))
        .toList();
  }

  private List<Path> leaveOut(Path folder, List<Path> files, List<Path> taken, String advice) {
    List<Path> others = new ArrayList<>(files);
    others.removeAll(Set.copyOf(taken));
    // Beside the program itself, its prints are no loss.
    if (!matching(taken, PROGRAM).isEmpty()) {
      others.removeIf(file -> isNamed(file, PRINT));
    }
    if (!others.isEmpty()) {
      Message message = Message.of("files-left-out", "left out: %s; %s", names(others), advice);
      warnings.accept(Problem.warning(folder.toString(), 0, message));
    }
    return taken;
  }

  private List<Path> chosen(Path folder, List<Path> files) throws ProjectException {
    List<Path> code = matching(files, PROGRAM);
    if (code.size() > 1) {
      throw new ProjectException(
          folder,
          "several-programs",
          "the folder holds several programs (%s); %sname the files to import",
          names(code),
          isUnpacked(code.get(0)) ? "unpack it, and " : "");
    }
    List<Path> symbols = new ArrayList<>(matching(files, SYMBOLS));
    if (code.isEmpty()) {
      code = texts(files);
    } else {
      // Beside the program's own list, one that is named for another program is not meant.
      String own = Pattern.quote(Step5Names.symbolListFor(code.get(0)).getFileName().toString());
      if (!matching(symbols, own).isEmpty()) {
        symbols.removeIf(list -> isNamed(list, ".*Z0\\.SEQ") && !isNamed(list, own));
      }
    }
    if (code.isEmpty()) {
      throw new ProjectException(
          folder, "no-program", "the folder holds no S5D file, .AWL export, listing or print");
    }
    return Stream.concat(code.stream(), symbols.stream()).toList();
  }

  /** Prints count only where no export or listing has the blocks. */
  private List<Path> texts(List<Path> files) {
    List<Path> listings = matching(files, TEXT);
    if (listings.stream().anyMatch(this::holdsBlocks)) {
      return listings;
    }
    return files.stream()
        .filter(
            file ->
                isNamed(file, TEXT + "|" + PRINT) || isNamed(file, OTHER_TEXT) && holdsBlocks(file))
        .toList();
  }

  private boolean holdsBlocks(Path file) {
    try {
      String text = reader.decode(file, PrinterCodes.dropFrom(bytesOf(file))).text();
      return ForeignListing.recognizes(text)
          || !Listings.split(TypedListing.read("", text).listing()).isEmpty();
    } catch (ProjectException noText) {
      return false;
    }
  }

  private List<Path> namedBy(Path settings, List<Path> beside) throws ProjectException {
    var lines = new SettingLines(reader.decode(settings, bytesOf(settings)).text());
    String program = fileName(lines, "progfile");
    if (program.isEmpty()) {
      throw new ProjectException(
          settings, "no-program-named", "it has no line ProgFile= that names a program file");
    }
    List<Path> found = new ArrayList<>();
    found.add(
        find(beside, program)
            .orElseThrow(
                () ->
                    new ProjectException(
                        settings,
                        "program-not-found",
                        "it names the program file %s, which is not beside it",
                        program)));
    String symbols = fileName(lines, "symbseqfile");
    find(beside, symbols).ifPresent(found::add);
    // STEP 5 names a symbol list even where the project has none.
    if (found.size() == 1 && !matching(beside, SYMBOLS).isEmpty()) {
      Message message =
          Message.of(
              "no-symbols-named",
              "it names none of the symbol lists beside it; name one to import it");
      warnings.accept(Problem.warning(settings.toString(), 0, message));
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
