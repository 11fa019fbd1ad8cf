package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.machine.Abandoned;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** Ends a special function with the identifiers that its error OB gets in ACCU 1 and ACCU 2. */
final class Refusal {
  private Refusal() {}

  /** For OB 31. Throw the result. */
  static Abandoned of(Machine m, int identifier, String reason) {
    return of(m, identifier, 0, reason);
  }

  static Abandoned of(Machine m, int identifier, int detail, String reason) {
    return m.abandon(Fault.REFUSED, identifier << 16 | detail, subject(m), reason);
  }

  /** For OB 19. */
  static Abandoned missing(Machine m, int identifier, BlockId block) {
    return m.abandon(Fault.NEEDED_BLOCK_MISSING, identifier << 16, subject(m), block);
  }

  private static Object subject(Machine m) {
    return m.statement.area == Area.OB ? m.statement.block : m.statement;
  }
}
