package org.s5workbench.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.project.Conversion;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.scenario.internal.ScriptRespelling;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;

/**
 * Adds a project's variable tables, its scenarios, and the listings that only they load, to a
 * conversion. A scenario that cannot follow new mnemonics gets a {@code mnemonics} line, and so
 * keeps its meaning.
 */
public final class ScenarioConversion {
  private final Conversion conversion;
  private final TestFolder tests;
  private final List<ScriptRespelling> following = new ArrayList<>();

  /** Listings that some test goes on reading in the old mnemonics. */
  private final Set<Path> fixed = new HashSet<>();

  private ScenarioConversion(Conversion conversion) {
    this.conversion = conversion;
    tests = new TestFolder(conversion.folder());
  }

  public static void addTo(Conversion conversion) throws ProjectException {
    new ScenarioConversion(conversion).run();
  }

  private void run() throws ProjectException {
    for (Path file : ScenarioSearch.filesOf(conversion.folder().root())) {
      if (tests.owns(file)) {
        following.add(new ScriptRespelling(file, conversion));
      }
    }
    if (conversion.changesMnemonics()) {
      following.forEach(script -> fixed.addAll(script.fixedLoads()));
      pinWhatCannotFollow();
    }
    for (ScriptRespelling script : following) {
      conversion.put(script.path(), script.respell());
    }
    for (Path file : tests.variableTables()) {
      var source =
          new Source(file.toString(), conversion.read(file), conversion.folder().mnemonics());
      conversion.put(file, new VariableTable(source).respell(conversion.respelling()));
    }
    for (Path file : tests.listings()) {
      if (!fixed.contains(TestFolder.absolute(file))) {
        var source =
            new Source(file.toString(), conversion.read(file), conversion.folder().mnemonics());
        conversion.put(file, conversion.convert(List.of(source)).get(0).text());
      }
    }
  }

  /**
   * A scenario that keeps the old mnemonics keeps its listings in them too, which may affect
   * further scenarios.
   */
  private void pinWhatCannotFollow() throws ProjectException {
    for (int index = 0; index < following.size(); index++) {
      ScriptRespelling script = following.get(index);
      Optional<String> reason = obstacle(script);
      if (reason.isPresent()) {
        following.remove(index);
        index = -1;
        fixed.addAll(script.followingLoads());
        Mnemonics old = conversion.folder().mnemonics();
        conversion.put(script.path(), script.pinnedTo(old));
        conversion.report(
            Problem.inFile(
                Problem.Severity.WARNING,
                script.path().toString(),
                Message.of(
                    "scenario-keeps-mnemonics",
                    "the scenario stays %s, since it %s",
                    old.title(),
                    reason.get())));
      }
    }
  }

  private Optional<String> obstacle(ScriptRespelling script) {
    if (script.expectsRejection()) {
      return Optional.of("holds a program that is faulty on purpose");
    }
    return script.followingLoads().stream()
        .filter(
            file -> !hasProjectMnemonics(file) && (fixed.contains(file) || !tests.hasListing(file)))
        .findFirst()
        .map(file -> "loads " + file.getFileName() + ", which is not converted");
  }

  /** A project's listings are read in that project's mnemonics, and machine code has none. */
  private static boolean hasProjectMnemonics(Path file) {
    return Files.isDirectory(file)
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".s5d")
        || ProjectFolder.enclosing(file)
            .filter(home -> ProjectFolder.isListing(home.relativize(file)))
            .isPresent();
  }
}
