package org.s5workbench.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.model.text.Lines;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UserFiles;
import org.s5workbench.scenario.internal.Failures;
import org.s5workbench.scenario.internal.ParsedScript;
import org.s5workbench.step5.Problem;

/** A {@code .s5test} file, read but not yet checked. */
public final class ScenarioFile {
  public static final String EXTENSION = "s5test";

  private final Path path;
  private final ParsedScript script;
  private final Optional<ProjectException> readFailure;
  private final List<Problem> warnings = new ArrayList<>();

  private ScenarioFile(Path path, String text, Optional<ProjectException> readFailure) {
    this.path = path;
    this.readFailure = readFailure;
    script = new ParsedScript(path, text);
  }

  /** A scenario with this text, such as that of an unsaved editor. */
  public static ScenarioFile of(Path path, String text) {
    return new ScenarioFile(path, Lines.withLineFeeds(text), Optional.empty());
  }

  /**
   * A file that cannot be read has no tests, and fails when it is run.
   *
   * @param overrides they may name the code page of a file that is not Unicode
   */
  public static ScenarioFile read(Path path, Overrides overrides) {
    try {
      List<Problem> doubts = new ArrayList<>();
      ScenarioFile file = of(path, UserFiles.readText(path, overrides, doubts::add));
      file.warnings.addAll(doubts);
      return file;
    } catch (ProjectException e) {
      return new ScenarioFile(path, "", Optional.of(e));
    }
  }

  /** Reads these files, and the scenarios anywhere in these folders by name; each file once. */
  public static List<ScenarioFile> readAll(List<Path> paths, Overrides overrides) {
    Map<Path, ScenarioFile> files = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Path file : ScenarioSearch.filesOf(path)) {
        files.computeIfAbsent(file.toAbsolutePath().normalize(), key -> read(file, overrides));
      }
    }
    return List.copyOf(files.values());
  }

  static boolean isScenario(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  public Path path() {
    return path;
  }

  /** Why the file could not be read. */
  public Optional<String> readFailure() {
    return readFailure.map(ProjectException::getMessage);
  }

  /** The same as data. */
  Optional<Failure> unreadable() {
    return readFailure.map(
        e ->
            e.problem().file().equals(path.toString())
                ? Failures.of(path, e.problem().line(), e.problem().reason(), List.of())
                : Failures.of(path, 0, Failures.reasonWithPlace(e), List.of()));
  }

  /** A warning if the file is not Unicode, and its letters leave the code page in doubt. */
  public List<Problem> readWarnings() {
    return List.copyOf(warnings);
  }

  /** In the order of the file. */
  public List<TestCase> tests() {
    return script.tests();
  }

  ParsedScript script() {
    return script;
  }
}
