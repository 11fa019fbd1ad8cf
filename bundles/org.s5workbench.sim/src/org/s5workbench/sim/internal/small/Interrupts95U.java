package org.s5workbench.sim.internal.small;

import java.util.BitSet;
import java.util.List;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockType;

/** The time-driven and process interrupts of the S5-95U. Both come in after any statement. */
final class Interrupts95U {
  /** The most urgent first. */
  static final List<Integer> PROCESS_BLOCKS = List.of(2, 3);

  static final int TIME_BLOCK = 13;

  private static final int INTERVAL_WORD = 97;
  private static final int TIME_PRIORITY = 1;
  private static final int PROCESS_PRIORITY = 2;

  private final Machine machine;

  /** One call is kept for each OB. */
  private final BitSet pending = new BitSet();

  private int ticks;

  Interrupts95U(Machine machine) {
    this.machine = machine;
  }

  void setInterval(int millis) {
    machine.setSystemData(INTERVAL_WORD, millis / 10);
  }

  int intervalMillis() {
    return 10 * machine.systemData(INTERVAL_WORD);
  }

  void begin() {
    ticks = 0;
    pending.clear();
  }

  void raise(int block) throws SimulationException {
    if (!PROCESS_BLOCKS.contains(block)) {
      throw new SimulationException(
          "OB %d serves no process interrupt of the S5-95U; those are OB 2, OB 3".formatted(block));
    }
    pending.set(block);
  }

  void tick() {
    int interval = machine.systemData(INTERVAL_WORD);
    if (interval != 0 && ++ticks >= interval) {
      ticks = 0;
      pending.set(TIME_BLOCK);
    }
  }

  /** The lowest number is the most urgent. Neither kind interrupts its own. */
  boolean serve() {
    int block = pending.nextSetBit(0);
    boolean timed = block == TIME_BLOCK;
    int priority = timed ? TIME_PRIORITY : PROCESS_PRIORITY;
    if (block < 0 || machine.interruptsDisabled || priority <= machine.stack.level.priority) {
      return false;
    }
    pending.clear(block);
    machine.interrupt(
        timed ? "TIME INTERRUPT" : "PROCESS INTERRUPT", BlockType.OB, block, priority);
    return true;
  }
}
