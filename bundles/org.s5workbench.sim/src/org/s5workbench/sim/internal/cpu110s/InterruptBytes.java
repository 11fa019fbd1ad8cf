package org.s5workbench.sim.internal.cpu110s;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockType;

/** The four input bytes whose changes call FB 0 (programming instructions, section 5.4). */
final class InterruptBytes {
  private static final int[] BYTES = {0, 16, 32, 48};
  private static final int PRIORITY = 1;

  private final Machine m;
  private int seen;
  private boolean requested;

  InterruptBytes(Machine machine) {
    this.m = machine;
  }

  void reset() {
    seen = signals();
    requested = false;
  }

  /** Looks at the inputs, and stores a change until it is served. */
  boolean isRequested() {
    int now = signals();
    requested |= now != seen;
    seen = now;
    return requested;
  }

  /** At a block boundary. False while interrupts are disabled, or FB 0 has not ended. */
  boolean serve() {
    if (m.interruptsDisabled || m.stack.level.priority == PRIORITY) {
      return false;
    }
    requested = false;
    m.interrupt("PROCESS INTERRUPT", BlockType.FB, 0, PRIORITY);
    return true;
  }

  private int signals() {
    int signals = 0;
    for (int address : BYTES) {
      signals = signals << 8 | Math.max(0, m.bus.read(Bus.IO_ADDRESS + address, 0));
    }
    return signals;
  }
}
