package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.ControlWord;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Words;

/** The control words of OB 120 to OB 123. They are kept in the system data. */
enum InterruptMask {
  DISABLE_ALL(131, 0x000F, 0x1A47),
  DISABLE_PERIODS(135, 0x0FF8, 0x1A4A),
  DELAY_ALL(132, 0x000F, 0x1A48),
  DELAY_PERIODS(137, 0x0FF8, 0x1A4B);

  private static final int PERIODIC = 1;
  private static final int TIMED_JOB = 2;
  private static final int PROCESS = 4;
  private static final int DELAY = 8;

  private final int word;
  private final int allowed;
  private final int error;

  InterruptMask(int word, int allowed, int error) {
    this.word = word;
    this.allowed = allowed;
    this.error = error;
  }

  /** The special function. */
  void change(Machine m, Level r) {
    if (!ControlWord.hasFunction(r) || (r.accu1 & ~allowed) != 0) {
      throw FunctionError.of(
          m, error, "ACCU 2 must hold 1, 2 or 3, and ACCU 1 only bits of " + Words.toHex(allowed));
    }
    r.accu1 = ControlWord.changed(r, m.systemData(word));
    store(m, r.accu1);
  }

  /** IA and RA. */
  static void disableProcess(Machine m, boolean disabled) {
    DISABLE_ALL.store(m, Status.with(m.systemData(DISABLE_ALL.word), PROCESS, disabled));
  }

  static void clearAll(Machine m) {
    Arrays.stream(values()).forEach(mask -> m.setSystemData(mask.word, 0));
  }

  /** The disabled interrupts, as a set of {@link Level928#bit}. */
  static int disabled(Machine m) {
    return levels(m.systemData(DISABLE_ALL.word), m.systemData(DISABLE_PERIODS.word));
  }

  static int delayed(Machine m) {
    return levels(m.systemData(DELAY_ALL.word), m.systemData(DELAY_PERIODS.word));
  }

  private static int levels(int kinds, int periods) {
    int named =
        (kinds & PERIODIC) != 0 ? DISABLE_PERIODS.allowed : periods & DISABLE_PERIODS.allowed;
    // The control word starts with the shortest period in bit 3, the levels with the longest.
    int levels = Integer.reverse(named) >>> Integer.SIZE - 4 - Level928.EVERY_10_MS.ordinal();
    return levels
        | ((kinds & TIMED_JOB) != 0 ? Level928.TIMED_JOB.bit() : 0)
        | ((kinds & PROCESS) != 0 ? Level928.PROCESS.bit() : 0)
        | ((kinds & DELAY) != 0 ? Level928.DELAY.bit() : 0);
  }

  private void store(Machine m, int value) {
    m.setSystemData(word, value);
    m.yieldTurn();
  }
}
