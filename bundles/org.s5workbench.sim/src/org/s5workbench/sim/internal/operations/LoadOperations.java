package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** Loading, transferring, and moving the accumulators. */
public final class LoadOperations {
  private LoadOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.LOAD, LoadOperations::load);
    ops.define(
        Action.LOAD_BCD,
        (m, r, s) -> r.load(s.area == Area.T ? m.timers.bcd(s.value) : m.counters.bcd(s.value)));
    ops.define(Action.TRANSFER, LoadOperations::transfer);
    ops.define(Action.SWAP, (m, r, s) -> r.load(r.accu2));
    ops.define(
        Action.ENTER,
        (m, r, s) -> {
          r.accu4 = r.accu3;
          r.accu3 = r.accu2;
        });
  }

  public static void load(Machine m, Level r, Statement s) {
    r.load(s.area == null ? s.value : read(m, s));
  }

  public static void transfer(Machine m, Level r, Statement s) {
    m.operands.write(s, r.accu1);
    r.status &= ~Status.OS;
  }

  private static int read(Machine m, Statement s) {
    return switch (s.area) {
      case T -> m.timers.value(s.value);
      case C -> m.counters.value(s.value);
      default -> m.operands.read(s);
    };
  }
}
