package org.s5workbench.sim.internal.series115;

import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.operations.LoadOperations;
import org.s5workbench.sim.internal.operations.StandardOperations;
import org.s5workbench.step5.Action;

/** Where the operations of all S5-115U differ from the standard ones. */
public final class Operations115U {
  private Operations115U() {}

  /** A new set, in which a CPU may replace more. */
  public static InstructionSet create() {
    InstructionSet operations = StandardOperations.create();
    // Replacing would take all loads off the fast path. Those that can time out never take it.
    operations.define(Action.LOAD, voidOnTimeout(LoadOperations::load));
    return operations
        .replace(Action.LOAD_REGISTER, Operations115U::voidOnTimeout)
        .replace(Action.LOAD_REGISTER_DOUBLE, Operations115U::voidOnTimeout)
        .replace(Action.LOAD_LOCAL_WORD, Operations115U::voidOnTimeout)
        .replace(Action.LOAD_LOCAL_DOUBLE, Operations115U::voidOnTimeout)
        .replace(Action.GENERATE_DB, standard -> UserMemory::generate)
        .replace(Action.GENERATE_DX, standard -> UserMemory::generate);
  }

  /** OB 23 runs in place of the load (CPU 945 manual, section 2.8.7). */
  private static Semantics voidOnTimeout(Semantics load) {
    return (m, r, s) -> {
      int accu1 = r.accu1;
      int accu2 = r.accu2;
      load.execute(m, r, s);
      if (m.hasTimedOut()) {
        r.accu1 = accu1;
        r.accu2 = accu2;
      }
    };
  }
}
