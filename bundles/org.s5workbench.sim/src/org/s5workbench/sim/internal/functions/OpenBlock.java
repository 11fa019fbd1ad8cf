package org.s5workbench.sim.internal.functions;

import org.s5workbench.sim.internal.machine.Activation;
import org.s5workbench.sim.internal.machine.Machine;

/** The open data block, as an integral block sees it. */
public final class OpenBlock {
  private OpenBlock() {}

  /** Its length, as far as there is memory: the program may have set DBS and DBL to anything. */
  public static int words(Machine m) {
    Activation frame = m.stack.frame;
    return frame.data < 0 ? 0 : Math.min(frame.dataWords, (m.ram.bytes.length - frame.data) / 2);
  }
}
