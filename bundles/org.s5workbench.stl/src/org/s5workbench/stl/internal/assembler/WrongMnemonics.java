package org.s5workbench.stl.internal.assembler;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Says once that listings are in the other language, in place of an error on every line. */
final class WrongMnemonics {
  private static final int FEWEST_LINES = 3;

  private WrongMnemonics() {}

  /** Leaves the problems as they are unless most errors are of this kind. */
  static List<Problem> collapse(List<Problem> problems) {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    List<Problem> foreign =
        errors.stream()
            .filter(error -> error.code() == Problem.Code.OTHER_MNEMONICS)
            .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
            .toList();
    if (foreign.size() < FEWEST_LINES || 2 * foreign.size() < errors.size()) {
      return problems;
    }
    Set<String> files = foreign.stream().map(Problem::file).collect(Collectors.toSet());
    Problem first = foreign.get(0);
    var message =
        Message.of(
            first.id(),
            "%s, like %d more%s. If the program is written in those, set mnemonics in s5project.ini, or give %s; until then the rest is not checked",
            first.message(),
            foreign.size() - 1,
            files.size() == 1 ? "" : " in " + files.size() + " files",
            "--mnemonics");
    return Stream.concat(
            Stream.of(first.with(first.severity(), message)),
            problems.stream().filter(problem -> !files.contains(problem.file())))
        .toList();
  }
}
