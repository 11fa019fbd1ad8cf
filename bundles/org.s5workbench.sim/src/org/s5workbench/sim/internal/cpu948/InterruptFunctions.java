package org.s5workbench.sim.internal.cpu948;

import java.util.function.IntConsumer;
import org.s5workbench.sim.internal.functions.ControlWord;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 122 and OB 141 to 143, which hold interrupts back, and OB 153 for the delayed interrupt. */
final class InterruptFunctions {
  private static final int PERIODS = 0x0FF8;
  private static final int KINDS = 0x000F;

  private final Cpu948 cpu;
  private final Interrupts948 interrupts;
  private final TimedInterrupts948 timed;

  InterruptFunctions(Cpu948 cpu) {
    this.cpu = cpu;
    this.interrupts = cpu.interrupts;
    this.timed = cpu.interrupts.timed;
  }

  /** OB 122. */
  void disableAll(Machine m, Level r) {
    int function = r.accu1 & 0xFFFF;
    if (function == 1 || function == 2) {
      interrupts.disable(function == 1);
      r.accu1 = 0;
    } else {
      r.accu1 = 0xF001;
    }
  }

  /** OB 141. */
  void disablePeriods(Machine m, Level r) {
    change(r, 0x8D00, PERIODS, timed.disabledPeriods(), timed::disablePeriods);
  }

  /** OB 142. */
  void delayAll(Machine m, Level r) {
    int absent = Interrupts948.CLOCK_CONTROLLED | Interrupts948.DELAYED;
    if (cpu.settings.usesInputByte() && problem(r, KINDS) == 0 && (r.accu1 & absent) != 0) {
      SpecialFunctions948.fail(r, 0x8EFF);
    } else {
      change(r, 0x8E00, KINDS, interrupts.delayed, word -> interrupts.delayed = word);
    }
  }

  /** OB 143. */
  void delayPeriods(Machine m, Level r) {
    change(r, 0x8F00, PERIODS, timed.delayedPeriods, word -> timed.delayedPeriods = word);
  }

  private static int problem(Level r, int allowed) {
    if (!ControlWord.hasFunction(r)) {
      return 1;
    }
    return (r.accu1 & ~allowed) != 0 ? 2 : 0;
  }

  private static void change(Level r, int errorBase, int allowed, int old, IntConsumer store) {
    int problem = problem(r, allowed);
    if (problem != 0) {
      // The manual leaves the wrong value in ACCU 2.
      r.accu2 = problem == 1 ? r.accu2 : r.accu1;
      SpecialFunctions948.fail(r, errorBase + problem);
      return;
    }
    r.accu1 = ControlWord.changed(r, old);
    store.accept(r.accu1);
    r.setRlo(false);
  }

  /** OB 153. */
  void delayJob(Machine m, Level r) {
    SpecialFunctions948.conclude(r, cpu.settings.usesInputByte() ? 0x9910 : delay(r));
  }

  private int delay(Level r) {
    return switch (timed.delay.serve(r)) {
      case DONE -> 0;
      case WRONG_FUNCTION -> 0x9911;
      case NO_DELAY -> 0x9921;
    };
  }
}
