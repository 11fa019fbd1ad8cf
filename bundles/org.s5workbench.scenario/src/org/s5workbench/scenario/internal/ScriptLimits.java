package org.s5workbench.scenario.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.s5workbench.scenario.Failure;
import org.s5workbench.step5.Message;

/** How large a scenario may be. It is measured before it is parsed, so that a refusal is quick. */
final class ScriptLimits {
  /** Far from where nanoseconds overflow. */
  static final Duration LONGEST_TEST = Duration.ofHours(100_000);

  private static final int MOST_LINES = 100_000;
  private static final int MOST_TESTS = 5000;

  /** They are limited because each test reads them again. */
  private static final int MOST_SETUP_LINES = 500;

  private static final Pattern TEST = Pattern.compile("(?i)test\\s++\"");
  private static final Pattern SETUP =
      Pattern.compile("(?i)(?:cpu|controllers|cp|mnemonics|load|program|io|on)\\b");

  private int lines;
  private int tests;
  private int setupLines;
  private boolean inSteps;
  private boolean inProgram;

  private ScriptLimits() {}

  /** The line at which the text goes beyond a limit. */
  static Optional<Failure> excess(Path path, String text) {
    var size = new ScriptLimits();
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      size.count(lines.next().replace('\u00A0', ' ').strip());
      Optional<Message> problem = size.problem();
      if (problem.isPresent()) {
        return Optional.of(Failures.error(path.toString(), size.lines, problem.get()));
      }
    }
    return Optional.empty();
  }

  private void count(String line) {
    lines++;
    if (TEST.matcher(line).lookingAt()) {
      tests++;
      setupLines = 0;
      inSteps = false;
      inProgram = false;
    } else if (inProgram) {
      inProgram = !ScriptScanner.PROGRAM_END.matcher(line).lookingAt();
    } else if (!inSteps && !line.isEmpty() && !line.startsWith("#")) {
      inSteps = tests > 0 && !SETUP.matcher(line).lookingAt();
      setupLines += inSteps ? 0 : 1;
      inProgram = ScriptScanner.PROGRAM.matcher(line).matches();
    }
  }

  private Optional<Message> problem() {
    if (lines > MOST_LINES || tests > MOST_TESTS) {
      return Optional.of(
          Message.of(
              "scenario-too-long",
              "the scenario is too long; allowed are %d lines and %d tests in one file",
              MOST_LINES,
              MOST_TESTS));
    }
    return setupLines > MOST_SETUP_LINES
        ? Optional.of(
            Message.of(
                "too-many-setup-lines",
                "too many lines without a step; allowed are %d before the first test, and at the start of each",
                MOST_SETUP_LINES))
        : Optional.empty();
  }
}
