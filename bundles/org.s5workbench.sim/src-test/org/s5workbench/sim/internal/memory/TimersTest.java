package org.s5workbench.sim.internal.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimersTest {
  private static final int STEPS = 7;
  private static final int PRESET = 2;

  /** The manual's timing diagrams, by the time at which the timer was started. */
  private static final class Diagram {
    private final int kind;
    private boolean input;
    private boolean stored;
    private Integer started;

    Diagram(int kind) {
      this.kind = kind;
    }

    boolean output(int now, boolean newInput, boolean reset) {
      stored |= kind == Timers.STORED_ON_DELAY && elapsed(now);
      boolean edge = newInput != input && newInput == (kind != Timers.OFF_DELAY);
      input = newInput;
      if (edge) {
        started = now;
      }
      if (reset) {
        started = null;
        stored = false;
        return false;
      }
      boolean running = started != null && !elapsed(now);
      return switch (kind) {
        case Timers.PULSE -> input && running;
        case Timers.EXTENDED_PULSE -> running;
        case Timers.ON_DELAY -> input && elapsed(now);
        case Timers.STORED_ON_DELAY -> stored;
        default -> input || running;
      };
    }

    private boolean elapsed(int now) {
      return started != null && now - started >= PRESET;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void everySequenceOfInputAndResetFollowsTheDiagram(int kind) {
    for (int sequence = 0; sequence < 1 << 2 * STEPS; sequence++) {
      var timers = new Timers(new Ram(2), 0);
      var diagram = new Diagram(kind);
      for (int now = 0; now < STEPS; now++) {
        int input = sequence >> 2 * now & 1;
        boolean reset = (sequence >> 2 * now & 2) != 0;
        timers.start(kind, 0, input, PRESET);
        if (reset) {
          timers.reset(0);
        }
        boolean expected = diagram.output(now, input == 1, reset);
        assertEquals(expected, timers.status(0) == 1, "sequence " + sequence + ", step " + now);
        timers.tick(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0x0999, 999",
    "0x1015, 150",
    "0x2003, 300",
    "0x3002, 2000",
    "0xC001, 1",
    "0x2000, 0"
  })
  void anOnDelayRunsItsFullTimeInEachBase(int preset, int ticks) {
    var timers = new Timers(new Ram(2), 0);
    timers.start(Timers.ON_DELAY, 0, 1, preset);
    assertEquals(preset & 0x3FFF, timers.bcd(0));
    int passed = 0;
    for (; timers.status(0) == 0; passed++) {
      timers.tick(1);
    }
    assertEquals(ticks, passed);
  }

  @Test
  void enablingRestartsOnlyOnItsOwnRisingEdge() {
    var timers = new Timers(new Ram(2), 0);
    for (int expected : new int[] {5, 4}) {
      timers.enable(0, true);
      timers.start(Timers.PULSE, 0, 1, 5);
      assertEquals(expected, timers.value(0));
      timers.tick(1);
    }
    timers.enable(0, false);
    timers.enable(0, true);
    timers.start(Timers.PULSE, 0, 1, 5);
    assertEquals(5, timers.value(0));
  }
}
