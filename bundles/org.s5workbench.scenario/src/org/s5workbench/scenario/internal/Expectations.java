package org.s5workbench.scenario.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.s5workbench.notation.Durations;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.Width;
import org.s5workbench.scenario.internal.model.ExpectCycleTime;
import org.s5workbench.scenario.internal.model.ExpectMode;
import org.s5workbench.scenario.internal.model.ExpectNotice;
import org.s5workbench.scenario.internal.model.ExpectSent;
import org.s5workbench.scenario.internal.model.ExpectStatus;
import org.s5workbench.scenario.internal.model.ExpectValue;
import org.s5workbench.scenario.internal.model.Expectation;
import org.s5workbench.scenario.internal.model.Wanted;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** Reads the {@code expect} lines. */
final class Expectations {
  static final String NONE = "none";

  private Expectations() {}

  static Step read(Expectation line, Notation notation) throws NotationException {
    if (line instanceof ExpectValue value) {
      return value(value, notation);
    }
    if (line instanceof ExpectStatus status) {
      return status(status, notation);
    }
    if (line instanceof ExpectMode mode) {
      return mode(mode.getMode().toUpperCase(Locale.ROOT));
    }
    if (line instanceof ExpectCycleTime time) {
      return cycleTime(time.getWanted());
    }
    if (line instanceof ExpectSent sent) {
      return MessageLines.expect(sent);
    }
    if (line instanceof ExpectNotice notice) {
      return testRack ->
          testRack.expectNotice(ParsedScript.unquote(notice.getText()).orElseThrow());
    }
    return StackExpectations.read(line, notation);
  }

  private static Step value(ExpectValue line, Notation notation) throws NotationException {
    Variable variable = notation.variable(line.getOperand());
    ValueRange range = ValueRange.of(line.getWanted(), Width.of(variable, notation), notation);
    String address = notation.format(variable);
    String subject =
        line.getOperand().contains("-") ? line.getOperand() + " (" + address + ")" : address;
    return testRack -> range.check(testRack, subject, testRack.cpu().read(variable));
  }

  private static Step status(ExpectStatus line, Notation notation) throws NotationException {
    Operand operand = notation.operand(line.getOperand());
    if (operand.hasBit() || operand.area() != Area.T && operand.area() != Area.C) {
      throw new NotationException(
          Message.of(
              "no-status", "%s has no status; allowed are timers and counters", line.getOperand()));
    }
    String subject = "status " + line.getOperand();
    ValueRange range = ValueRange.of(line.getWanted(), new Width("a status", 1), notation);
    return testRack -> range.check(testRack, subject, testRack.cpu().status(operand) ? 1 : 0);
  }

  private static Step mode(String mode) throws NotationException {
    if (!mode.equals(Mode.RUN.name()) && !mode.equals(Mode.STOP.name())) {
      throw new NotationException(
          Message.of("unknown-mode", "there is no mode %s; allowed are RUN and STOP", mode));
    }
    return testRack -> {
      String actual = testRack.cpu().mode().name();
      testRack.expect(actual.equals(mode), "mode", mode, actual);
    };
  }

  private static Step cycleTime(Wanted wanted) throws NotationException {
    Duration first = Durations.parse(wanted.getFirst());
    Duration last = Durations.parse(wanted.getLast());
    if (first.compareTo(last) > 0) {
      throw ValueRange.backwards(wanted);
    }
    return testRack -> {
      Duration time = testRack.cpu().cycleTime();
      boolean holds = time.compareTo(first) >= 0 && time.compareTo(last) <= 0;
      testRack.expect(holds, "cycle time", ValueRange.spell(wanted), Durations.format(time));
    };
  }

  static String list(Collection<?> items) {
    return items.isEmpty()
        ? NONE
        : items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
