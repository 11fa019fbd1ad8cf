package org.s5workbench.editing.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/**
 * The problems of a program under settings that may be unsaved.
 *
 * @param problems those that the settings bring come first, and errors before warnings
 * @param brought how many are at places that have none under the saved settings
 */
public record SettingsCheck(CpuProfile cpu, List<Problem> problems, int brought) {
  private record Place(String file, int line, boolean error) {
    Place(Problem problem) {
      this(problem.file(), problem.line(), problem.isError());
    }
  }

  public static SettingsCheck of(Program program, List<Problem> saved) {
    Set<Place> known = saved.stream().map(Place::new).collect(Collectors.toSet());
    Predicate<Problem> isNew = problem -> !known.contains(new Place(problem));
    return new SettingsCheck(
        program.cpu(),
        program.problems().stream()
            .sorted(
                Comparator.comparing((Problem problem) -> !isNew.test(problem))
                    .thenComparing(Problem::severity))
            .toList(),
        (int) program.problems().stream().filter(isNew).count());
  }

  public String summary() {
    if (problems.isEmpty()) {
      return "The program fits the " + cpu.title() + ".";
    }
    long errors = problems.stream().filter(Problem::isError).count();
    String all =
        "With the %s: %s, %s."
            .formatted(
                cpu.title(),
                Message.count(errors, "error"),
                Message.count(problems.size() - errors, "warning"));
    return brought == 0 ? all : all + " New with these settings: " + brought + ".";
  }
}
