package org.s5workbench.sim.internal.cpu948;

import java.util.Arrays;
import org.s5workbench.sim.internal.clock.DelayTimer;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * The cyclic (OB 10 to 18), delayed (OB 6) and clock-controlled (OB 9) interrupts of the CPU 948.
 */
final class TimedInterrupts948 {
  private static final int DELAY_BLOCK = 6;
  private static final int CLOCK_BLOCK = 9;
  private static final int FIRST_CYCLIC = 10;
  private static final int LAST_QUEUED = 12;
  private static final int QUEUE = 3;
  private static final int[] FACTORS = {1, 2, 5, 10, 20, 50, 100, 200, 500};
  private static final int[] BY_PRIORITY = {6, 10, 11, 12, 13, 14, 15, 16, 17, 18, 9};
  private static final int CLOCK_HELD = 1 << 9;

  /** The bits WA and ZA of the interrupt mask. */
  private static final int MASK_CYCLIC = 1 << 26;

  private static final int MASK_SINGLE = 1 << 6;

  /** The control words of OB 141 and OB 143, with OB 10 in bit 3. */
  private int disabledPeriods;

  int delayedPeriods;

  final DelayTimer delay;

  private final Cpu948 cpu;
  private final Machine m;
  private final int[] pending = new int[FIRST_CYCLIC + FACTORS.length];
  private int pendingTotal;
  private int millis;
  private long pulses;

  /** The pulses of the basic clock that wait for the next point of interruption. */
  private int heldPulses;

  TimedInterrupts948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    delay = new DelayTimer(m);
  }

  void reset() {
    disabledPeriods = 0;
    delayedPeriods = 0;
    millis = 0;
    pulses = 0;
    delay.cancel();
  }

  void begin() {
    Arrays.fill(pending, 0);
    pendingTotal = 0;
    heldPulses = 0;
    delay.takeElapsed();
  }

  void tick(boolean jobDue) {
    millis += 10;
    if (millis >= cpu.settings.basicClockMillis()) {
      millis = 0;
      heldPulses += cpu.settings.timedPriority() == Settings948.OFF ? 0 : 1;
    }
    if (jobDue) {
      requestSingle(CLOCK_BLOCK);
    }
  }

  int disabledPeriods() {
    return disabledPeriods;
  }

  /** Also drops the waiting calls of the disabled periods. */
  void disablePeriods(int controlWord) {
    disabledPeriods = controlWord;
    for (int block = FIRST_CYCLIC; block < pending.length; block++) {
      if (names(controlWord, block)) {
        add(block, -pending[block]);
      }
    }
  }

  /** Also notes the end of the delay time. */
  boolean isWaiting() {
    if (delay.takeElapsed()) {
      requestSingle(DELAY_BLOCK);
    }
    return heldPulses > 0 || pendingTotal > 0;
  }

  /** At a boundary: requests the OBs that are due. True if that has raised a collision. */
  boolean register() {
    if (heldPulses == 0 || (m.interruptMask & MASK_CYCLIC) == 0) {
      return false;
    }
    boolean held = heldPulses > 1;
    heldPulses = 0;
    pulses++;
    int collisions = 0;
    boolean anyLoaded = false;
    for (int period = 0; period < FACTORS.length; period++) {
      boolean loaded = m.blocks.hasOrganizationBlock(FIRST_CYCLIC + period);
      int factor = cpu.settings.binaryFactors() ? 1 << period : FACTORS[period];
      anyLoaded |= loaded;
      if (loaded && pulses % factor == 0 && !requestCyclic(FIRST_CYCLIC + period)) {
        collisions |= 1 << period;
      }
    }
    return raise(collisions, held && anyLoaded && !cpu.interrupts.disabled);
  }

  private boolean raise(int collisions, boolean held) {
    if (collisions != 0) {
      int block = FIRST_CYCLIC + Integer.numberOfTrailingZeros(collisions);
      m.raise(FaultEvent.of(Fault.COLLISION, collisions, block));
    } else if (held) {
      m.raise(FaultEvent.of(Fault.CLOCK_HELD, CLOCK_HELD));
    }
    return collisions != 0 || held;
  }

  /** False on a collision. */
  private boolean requestCyclic(int block) {
    if (cpu.interrupts.disabled || names(disabledPeriods, block)) {
      return true;
    }
    boolean fits = block <= LAST_QUEUED ? pending[block] < QUEUE : isFree(block);
    add(block, fits ? 1 : 0);
    return fits;
  }

  private void requestSingle(int block) {
    if (!cpu.interrupts.disabled && isFree(block)) {
      add(block, 1);
    }
  }

  private boolean isFree(int block) {
    return pending[block] == 0 && !m.stack.isServing(block);
  }

  /** The most urgent one that is not held back, or null. */
  Interrupts948.Request next() {
    int band = Settings948.band(Math.max(1, cpu.settings.timedPriority()));
    for (int i = 0; i < BY_PRIORITY.length; i++) {
      if (pending[BY_PRIORITY[i]] > 0 && !isHeldBack(BY_PRIORITY[i])) {
        int priority = band + BY_PRIORITY.length - i;
        return new Interrupts948.Request(BY_PRIORITY[i], priority, priority);
      }
    }
    return null;
  }

  void served(int block) {
    add(block, -1);
  }

  private boolean isHeldBack(int block) {
    int delayed = cpu.interrupts.delayed;
    if (block >= FIRST_CYCLIC) {
      return (delayed & Interrupts948.CYCLIC) != 0
          || names(delayedPeriods, block)
          || (m.interruptMask & MASK_CYCLIC) == 0;
    }
    int kind = block == DELAY_BLOCK ? Interrupts948.DELAYED : Interrupts948.CLOCK_CONTROLLED;
    return (delayed & kind) != 0 || (m.interruptMask & MASK_SINGLE) == 0;
  }

  private void add(int block, int count) {
    pending[block] += count;
    pendingTotal += count;
  }

  private static boolean names(int controlWord, int block) {
    return (controlWord >> block - FIRST_CYCLIC + 3 & 1) != 0;
  }
}
