package org.s5workbench.sim.internal.cpu948;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.step5.BlockType;

/** What the CPU 948 does in STOP: OB 38 after power on, then OB 39 over and over (section 4.2). */
final class SoftStop948 {
  private static final int MONITORING_MILLIS = 2550;
  private static final long PASS_NANOS = 65 * Time.MICROSECOND;

  /** What comes next. */
  private enum Next {
    OB_38,
    FIRST_OB_39,
    AUTOMATIC_RESTART,
    OB_39,
    NOTHING_UNTIL_POWER_ON
  }

  private final Cpu948 cpu;
  private final Machine m;
  private Next next = Next.OB_39;

  /** The passes that errors have cut short; each leaves an entry in the ISTACK. */
  private int failures;

  SoftStop948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  boolean isHard() {
    return next == Next.NOTHING_UNTIL_POWER_ON;
  }

  boolean isPoweringUp() {
    return next.compareTo(Next.OB_39) < 0;
  }

  void powerReturned() {
    next = Next.OB_38;
    failures = 0;
  }

  void entered(Fault fault) {
    failures = 0;
    if (fault == Fault.STOP_HARD || fault == Fault.LEVEL_STACK) {
      next = Next.NOTHING_UNTIL_POWER_ON;
    }
  }

  /** The mode switch is the only way out of an OB 38 that does not end. */
  void switchedToStop() {
    if (isInOb38()) {
      m.suspend();
    }
  }

  private boolean isInOb38() {
    return next == Next.FIRST_OB_39;
  }

  void left() {
    next = Next.OB_39;
  }

  /** False if there is nothing to do but wait. */
  boolean proceed() {
    cpu.watchdog.stop();
    Next current = next;
    if (isPoweringUp()) {
      next = Next.values()[current.ordinal() + 1];
    }
    switch (current) {
      case OB_38 -> m.start("COMMUNICATION START-UP", BlockType.OB, 38);
      case FIRST_OB_39 -> communicate();
      case AUTOMATIC_RESTART -> cpu.restarts.afterPowerUp();
      default -> {
        return current == Next.OB_39 && communicate();
      }
    }
    return true;
  }

  private boolean communicate() {
    cpu.memory.checkpoint();
    boolean started = failures <= Errors948.NESTING && m.start("COMMUNICATION", BlockType.OB, 39);
    if (started) {
      m.now += PASS_NANOS;
      cpu.watchdog.start(MONITORING_MILLIS);
    }
    return started;
  }

  void react(FaultEvent event) {
    ErrorTable.Reaction reaction = cpu.errors.of(event.fault());
    if (event.fault() == Fault.STOP_HARD) {
      cpu.halt(event);
    } else if (cpu.errorLevels.overflow(reaction)) {
      failures = Errors948.NESTING;
      abandonPass();
    } else if (event.fault() == Fault.CYCLE_TIME) {
      abandonPass();
      cpu.errorLevels.nest(event);
    } else if (isInOb38() || !cpu.errorLevels.nest(event) && reaction.stops()) {
      abandonPass();
    }
  }

  private void abandonPass() {
    failures++;
    m.suspend();
  }
}
