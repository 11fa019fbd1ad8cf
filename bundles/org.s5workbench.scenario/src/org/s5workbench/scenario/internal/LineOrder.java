package org.s5workbench.scenario.internal;

import java.util.stream.Stream;
import org.s5workbench.scenario.internal.model.ExpectRejected;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.scenario.internal.model.SetupLine;
import org.s5workbench.scenario.internal.model.TestSection;
import org.s5workbench.scenario.internal.model.UnreadableLine;
import org.s5workbench.step5.Message;

/** Finds the lines of a test that cannot be read, or that stand in the wrong place. */
record LineOrder(ParsedScript script, Errors errors) {
  void check(TestSection test) {
    errors.addAll(script.unreadableLines());
    errors.addAll(script.unreadable(test.getLines()));
    if (ParsedScript.unquote(test.getName()).isEmpty()) {
      errors.add(
          test,
          Message.of(
              "test-without-name",
              "a test needs a name in double quotes, as in test \"the motor starts\""));
    }
    refuse(
        script.header().stream().filter(LineOrder::isStep),
        "step-outside-test",
        "this belongs in a test; before the first, allowed are cpu, controllers, cp, mnemonics, load, program, io and on cpu");
    refuse(
        test.getLines().stream()
            .dropWhile(line -> !isStep(line))
            .filter(SetupLine.class::isInstance),
        "setup-after-step",
        "cpu, controllers, cp, mnemonics, load, program and io belong at the start of a test, before its first step");
    if (test.getLines().stream().filter(LineOrder::isStep).count() > 1) {
      refuse(
          test.getLines().stream().filter(ExpectRejected.class::isInstance),
          "rejection-not-alone",
          "'expect rejected' must be the only step of its test");
    }
  }

  private void refuse(Stream<Line> lines, String id, String reason) {
    lines.forEach(line -> errors.add(line, Message.of(id, reason)));
  }

  private static boolean isStep(Line line) {
    return !(line instanceof SetupLine || line instanceof OnCpu || line instanceof UnreadableLine);
  }
}
