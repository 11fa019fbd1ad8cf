package org.s5workbench.sim.internal.decoding;

import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** What an operation does. It keeps no state. */
@FunctionalInterface
public interface Semantics {
  /** The block's {@code Activation.next} already points behind the statement. */
  void execute(Machine m, Level r, Statement s);
}
