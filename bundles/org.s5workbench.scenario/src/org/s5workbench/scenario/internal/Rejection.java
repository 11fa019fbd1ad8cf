package org.s5workbench.scenario.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.internal.model.ExpectRejected;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** Judges {@code expect rejected}. */
final class Rejection {
  private Rejection() {}

  static Optional<Failure> judge(ParsedScript script, ExpectRejected line, List<Program> programs) {
    String text = evenlySpaced(ParsedScript.unquote(line.getText()).orElseThrow());
    Map<String, Failure.Link> elsewhere = new LinkedHashMap<>();
    for (Program program : programs) {
      for (Problem error : program.problems().stream().filter(Problem::isError).toList()) {
        if (linesAt(error, program).anyMatch(source -> evenlySpaced(source).contains(text))) {
          return Optional.empty();
        }
        elsewhere.put(error.toString(), new Failure.Link(error.file(), error.line()));
      }
    }
    String expected = "an error at a line that holds " + line.getText();
    String actual = elsewhere.isEmpty() ? "no error" : "errors at other lines only";
    var reason =
        Message.of("not-rejected", "the program's check: expected %s, actual %s", expected, actual);
    return Optional.of(
        new Failure(
            script.path().toString(),
            script.line(line),
            reason.text(),
            Optional.of(new Failure.Mismatch(expected, actual)),
            List.copyOf(elsewhere.keySet()),
            reason,
            elsewhere));
  }

  /** The programs of one scenario share its name, and differ in their first line. */
  private static Stream<String> linesAt(Problem problem, Program program) {
    return program.text().sources().stream()
        .filter(source -> source.name().equals(problem.file()))
        .filter(source -> source.firstLine() <= problem.line())
        .flatMap(
            source -> source.text().lines().skip(problem.line() - source.firstLine()).limit(1));
  }

  private static String evenlySpaced(String text) {
    return text.replaceAll("\\h+", " ");
  }
}
