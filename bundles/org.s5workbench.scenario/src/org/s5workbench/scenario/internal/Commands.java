package org.s5workbench.scenario.internal;

import java.time.Duration;
import java.util.List;
import org.s5workbench.notation.Durations;
import org.s5workbench.notation.Notation;
import org.s5workbench.scenario.internal.model.AfterLine;
import org.s5workbench.scenario.internal.model.Command;
import org.s5workbench.scenario.internal.model.CycleLine;
import org.s5workbench.scenario.internal.model.FailLine;
import org.s5workbench.scenario.internal.model.ReloadLine;
import org.s5workbench.scenario.internal.model.RestartLine;
import org.s5workbench.scenario.internal.model.RetentivityLine;
import org.s5workbench.scenario.internal.model.SendLine;
import org.s5workbench.scenario.internal.model.WaitLine;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Restart;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Reads the lines that let time pass or that work the CPU's switches. */
final class Commands {
  private Commands() {}

  static Step read(Command line, Notation notation, int cpu) throws NotationException {
    if (line instanceof CycleLine cycle) {
      long count = cycle.getCount() == null ? 1 : count(cycle.getCount());
      return testRack -> testRack.require(testRack.rack().runCycles(count));
    }
    if (line instanceof WaitLine wait) {
      Duration time = Durations.parse(wait.getTime());
      return testRack -> testRack.pass(time);
    }
    if (line instanceof AfterLine after) {
      Duration delay = Durations.parse(after.getTime());
      List<Event> events = Stimuli.read(after.getStimulus(), notation, cpu).later();
      return testRack -> testRack.schedule(delay, events);
    }
    if (line instanceof SendLine send) {
      return MessageLines.send(send);
    }
    if (line instanceof FailLine fail) {
      return MessageLines.fail(fail);
    }
    if (line instanceof RestartLine restart) {
      return restart(restart);
    }
    if (line instanceof RetentivityLine retentivity) {
      return testRack -> testRack.cpu().setRetentive(retentivity.isOn());
    }
    return line instanceof ReloadLine
        ? TestRack::loadBlocks
        : testRack -> testRack.cpu().overallReset();
  }

  private static long count(String text) throws NotationException {
    if (!text.matches("\\d{1,12}")) {
      throw new NotationException(
          Message.of(
              "not-a-cycle-count",
              "'%s' is not a number of cycles; write one as in cycle 5, or a time as in wait 5s",
              text));
    }
    return Long.parseLong(text);
  }

  private static Step restart(RestartLine line) {
    Restart warmer = line.isWarm() ? Restart.WARM : Restart.RETENTIVE;
    Restart kind = line.isCold() ? Restart.COLD : warmer;
    return testRack ->
        testRack.require(
            line.isAlone() ? testRack.cpu().restart(kind) : testRack.rack().restart(kind));
  }
}
