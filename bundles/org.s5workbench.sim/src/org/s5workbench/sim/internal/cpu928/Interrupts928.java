package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import org.s5workbench.sim.internal.clock.DelayTimer;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** Registers the time-driven and process interrupts, and serves them by priority (section 4.5). */
final class Interrupts928 {
  /** The periods of OB 10 to OB 18, in ticks. */
  private static final int[] PERIODS = {1, 2, 5, 10, 20, 50, 100, 200, 500};

  final DelayTimer delay;

  private final Cpu928 cpu;
  private final Machine m;

  /** By level: the periods that have collided since its OB was last called. */
  private final int[] missed = new int[Level928.PROCESS.ordinal() + 1];

  /** A set of {@link Level928#bit}. */
  private int waiting;

  private long ticks;
  private boolean servedInTick;

  Interrupts928(Cpu928 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    delay = new DelayTimer(m);
  }

  void reset() {
    InterruptMask.clearAll(m);
    Arrays.fill(missed, 0);
    ticks = 0;
  }

  /** At the change to RUN: what came in the meantime is dropped. */
  void begin() {
    waiting = 0;
    delay.takeElapsed();
  }

  void tick() {
    ticks++;
    servedInTick = false;
    for (int i = 0; i < PERIODS.length; i++) {
      Level928 level = Level928.ALL.get(Level928.EVERY_10_MS.ordinal() - i);
      if (ticks % PERIODS[i] == 0 && !request(level)) {
        missed[level.ordinal()]++;
        m.raise(FaultEvent.of(Fault.COLLISION, level.number, level.block));
      }
    }
  }

  /** False if an earlier request is waiting or being served; the new one is then lost. */
  boolean request(Level928 level) {
    if (!m.blocks.hasOrganizationBlock(level.block)
        || (InterruptMask.disabled(m) & level.bit()) != 0) {
      missed[level.ordinal()] = 0;
      return true;
    }
    boolean free = (waiting & level.bit()) == 0 && !level.isActiveIn(m.stack);
    waiting |= free ? level.bit() : 0;
    return free;
  }

  boolean serve() {
    if (delay.takeElapsed()) {
      request(Level928.DELAY);
    }
    m.yieldAtBoundary = false;
    if (waiting == 0) {
      return false;
    }
    waiting &= ~InterruptMask.disabled(m);
    int priority =
        Integer.SIZE - 1 - Integer.numberOfLeadingZeros(waiting & ~InterruptMask.delayed(m));
    Level running = m.stack.level;
    if (priority <= running.priority) {
      return false;
    }
    if (!running.atBoundary && priority < cpu.settings.lowestAtOperations()) {
      m.yieldAtBoundary = true;
      return false;
    }
    nest(Level928.ALL.get(priority));
    return true;
  }

  private void nest(Level928 level) {
    waiting &= ~level.bit();
    if (!cpu.levels.nest(level, level.block, level.ordinal())) {
      return;
    }
    m.stack.level.accu1 = missed[level.ordinal()];
    missed[level.ordinal()] = 0;
    if (level == Level928.PROCESS) {
      m.now += cpu.model.processInterruptNanos();
    } else {
      m.now += cpu.model.timeInterruptNanos(!servedInTick);
      servedInTick = true;
    }
  }
}
