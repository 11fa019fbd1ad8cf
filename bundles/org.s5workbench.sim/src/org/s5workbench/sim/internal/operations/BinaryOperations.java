package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** Scans, brackets, and setting and resetting bits. */
final class BinaryOperations {
  private BinaryOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.AND, (m, r, s) -> and(r, scan(m, s), 0));
    ops.define(Action.AND_NOT, (m, r, s) -> and(r, scan(m, s), 1));
    ops.define(Action.OR, (m, r, s) -> or(r, scan(m, s), 0));
    ops.define(Action.OR_NOT, (m, r, s) -> or(r, scan(m, s), 1));
    ops.define(Action.OR_GROUP, (m, r, s) -> r.status = Logic.orGroup(r.status));
    ops.define(Action.AND_OPEN, (m, r, s) -> open(m, r, 1));
    ops.define(Action.OR_OPEN, (m, r, s) -> open(m, r, 0));
    ops.define(Action.CLOSE, BinaryOperations::close);
    ops.define(Action.SET, BinaryOperations::set);
    ops.define(Action.RESET, BinaryOperations::reset);
    ops.define(Action.ASSIGN, (m, r, s) -> command(m, r, s, Status.rlo(r.status)));
    ops.define(Action.TEST_BIT, (m, r, s) -> test(r, m.operands.read(s), 0));
    ops.define(Action.TEST_BIT_NOT, (m, r, s) -> test(r, m.operands.read(s), 1));
    ops.define(Action.SET_BIT, (m, r, s) -> store(m, r, s, 1));
    ops.define(Action.RESET_BIT, (m, r, s) -> store(m, r, s, 0));
  }

  private static int scan(Machine m, Statement s) {
    return switch (s.area) {
      case T -> m.timers.status(s.value);
      case C -> m.counters.status(s.value);
      default -> m.operands.read(s);
    };
  }

  private static void and(Level r, int bit, int negate) {
    r.status = Logic.and(Status.withSta(r.status, bit), bit ^ negate);
  }

  private static void or(Level r, int bit, int negate) {
    r.status = Logic.or(Status.withSta(r.status, bit), bit ^ negate);
  }

  private static void test(Level r, int bit, int negate) {
    r.status = Status.withResult(Status.withSta(r.status, bit), bit ^ negate);
  }

  private static void open(Machine m, Level r, int isAnd) {
    int limit = m.architecture.profile.maxOpenBrackets();
    if (Logic.depth(r.brackets) >= limit) {
      throw m.fail(Fault.BRACKETS, 0, limit);
    }
    r.brackets = Logic.open(r.brackets, r.status, isAnd);
    r.status = Status.endChain(r.status);
  }

  private static void close(Machine m, Level r, Statement s) {
    if (r.brackets == Logic.NO_BRACKETS) {
      throw m.fail(Fault.BRACKETS, 0, m.architecture.profile.maxOpenBrackets());
    }
    r.status = Logic.close(r.brackets, r.status);
    r.brackets >>>= 4;
  }

  private static void set(Machine m, Level r, Statement s) {
    if (s.area == Area.C) {
      m.counters.set(s.value, r.rlo(), r.accu1);
      r.status = Status.endChain(r.status);
    } else {
      command(m, r, s, m.operands.read(s) | Status.rlo(r.status));
    }
  }

  private static void reset(Machine m, Level r, Statement s) {
    if (s.location.bits() == 1) {
      command(m, r, s, m.operands.read(s) & ~Status.rlo(r.status));
      return;
    }
    if (r.rlo() && s.area == Area.T) {
      m.timers.reset(s.value);
    } else if (r.rlo()) {
      m.counters.setValue(s.value, 0);
    }
    r.status = Status.endChain(r.status);
  }

  /** S, R and =, which BAS keeps from the outputs. */
  private static void command(Machine m, Level r, Statement s, int bit) {
    store(m, r, s, m.outputsBlocked && s.area == Area.Q ? m.operands.read(s) : bit);
  }

  private static void store(Machine m, Level r, Statement s, int bit) {
    m.operands.write(s, bit);
    r.status = Status.withSta(Status.endChain(r.status), bit);
  }
}
