package org.s5workbench.sim.internal.cpu110s;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.operations.StandardOperations;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Range;

/** The S5-110S. Its addresses are invented: the manual gives none, and no operation sees them. */
final class Architecture110S {
  private static final Range USER_MEMORY = new Range(0x1000, 0x71FF);

  /** What a data word number can reach beyond the last block. */
  private static final int SPARE_WORDS = 256;

  static final Architecture INSTANCE =
      new Architecture(CpuProfile.CPU_110S, map(), layout(), dialect(), operations());

  private Architecture110S() {}

  private static MemoryMap map() {
    return new MemoryMap(16, 1)
        .add(0, USER_MEMORY.last() + SPARE_WORDS, MemoryMap.Kind.WORDS)
        .place(Area.T, 0x0400)
        .place(Area.C, 0x0480)
        .place(Area.F, 0x0500)
        .place(Area.I, 0x0580)
        .place(Area.Q, 0x05C0);
  }

  private static BlockLayout layout() {
    return new BlockLayout(USER_MEMORY, 1, 0, BlockLayout.lists(0, 0x100, "OB PB FB DB"));
  }

  private static Dialect dialect() {
    var dialect = new Dialect();
    dialect.accumulators = 2;
    dialect.nesting = 8;
    dialect.clearsOverflow = false;
    dialect.indexesByOr = true;
    return dialect;
  }

  private static InstructionSet operations() {
    InstructionSet operations = StandardOperations.create();
    // Replacing would take all operands off the fast path. Peripheral bytes never take it.
    operations.define(Action.LOAD, SparePeripherals::load);
    operations.define(Action.TRANSFER, SparePeripherals::transfer);
    return operations.replace(Action.NEGATE_WORD, Architecture110S::keepingOverflow);
  }

  private static Semantics keepingOverflow(Semantics standard) {
    int overflow = Status.OV | Status.OS;
    return (m, r, s) -> {
      int before = r.status;
      standard.execute(m, r, s);
      r.status = r.status & ~overflow | before & overflow;
    };
  }
}
