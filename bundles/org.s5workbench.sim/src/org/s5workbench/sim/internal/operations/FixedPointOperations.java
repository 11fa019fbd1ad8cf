package org.s5workbench.sim.internal.operations;

import java.util.EnumSet;
import org.s5workbench.sim.internal.alu.Comparison;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Field;

/** Arithmetic and comparisons on 16 and 32 bits. */
final class FixedPointOperations {
  static final int DIVISION_BY_ZERO = Status.CC | Status.OV | Status.OS;

  private FixedPointOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.ADD_F, (m, r, s) -> sum(m, r, (short) r.accu2 + (short) r.accu1));
    ops.define(Action.SUBTRACT_F, (m, r, s) -> sum(m, r, (short) r.accu2 - (short) r.accu1));
    ops.define(Action.MULTIPLY_F, FixedPointOperations::multiply);
    ops.define(Action.DIVIDE_F, FixedPointOperations::divide);
    ops.define(Action.ADD_D, (m, r, s) -> doubleSum(m, r, (long) r.accu2 + r.accu1));
    ops.define(Action.SUBTRACT_D, (m, r, s) -> doubleSum(m, r, (long) r.accu2 - r.accu1));
    ops.define(Action.NEGATE_WORD, (m, r, s) -> word(r, -(short) r.accu1));
    ops.define(Action.NEGATE_DOUBLE, (m, r, s) -> doubleWord(r, -(long) r.accu1));
    ops.define(Action.ADD_CONSTANT, FixedPointOperations::addConstant);
    ops.define(Action.INCREMENT, (m, r, s) -> addToByte(r, s.value));
    ops.define(Action.DECREMENT, (m, r, s) -> addToByte(r, -s.value));
    for (Action action : EnumSet.range(Action.EQUAL_F, Action.LESS_EQUAL_F)) {
      ops.define(action, (m, r, s) -> compare(m, r, s, (short) r.accu2 - (short) r.accu1));
    }
    for (Action action : EnumSet.range(Action.EQUAL_D, Action.LESS_EQUAL_D)) {
      ops.define(action, (m, r, s) -> compare(m, r, s, Integer.compare(r.accu2, r.accu1)));
    }
  }

  static void compare(Machine m, Level r, Statement s, int order) {
    r.status =
        Comparison.result(
            r.status, order, Comparison.outcomes(s.firstWord), m.dialect.clearedByComparison());
  }

  static void drop(Machine m, Level r) {
    if (m.dialect.accumulators > 2) {
      r.drop();
    }
  }

  private static void dropWords(Machine m, Level r) {
    if (m.dialect.accumulators > 2) {
      r.dropWords();
    }
  }

  private static void word(Level r, int exact) {
    r.status = Status.sum(r.status, exact);
    r.setLow(exact);
  }

  private static void sum(Machine m, Level r, int exact) {
    word(r, exact);
    dropWords(m, r);
  }

  private static void doubleWord(Level r, long exact) {
    r.accu1 = (int) exact;
    r.status = Status.arithmetic(r.status, r.accu1, r.accu1 == exact ? 0 : 1);
  }

  private static void doubleSum(Machine m, Level r, long exact) {
    doubleWord(r, exact);
    drop(m, r);
  }

  private static void multiply(Machine m, Level r, Statement s) {
    r.accu1 = (short) r.accu2 * (short) r.accu1;
    r.status = Status.arithmetic(r.status, r.accu1, r.accu1 == (short) r.accu1 ? 0 : 1);
    dropWords(m, r);
  }

  private static void divide(Machine m, Level r, Statement s) {
    int dividend = (short) r.accu2;
    int divisor = (short) r.accu1;
    if (divisor == 0) {
      r.status |= DIVISION_BY_ZERO;
    } else {
      int quotient = dividend / divisor;
      r.accu1 = Level.low(dividend % divisor << 16, quotient);
      r.status = Status.arithmetic(r.status, quotient, quotient == (short) quotient ? 0 : 1);
    }
    dropWords(m, r);
  }

  private static void addConstant(Machine m, Level r, Statement s) {
    if (s.instruction.operation().field() == Field.DOUBLE_WORD) {
      r.accu1 += s.value;
    } else {
      r.setLow(r.accu1 + s.signed);
    }
  }

  private static void addToByte(Level r, int amount) {
    r.accu1 = r.accu1 & ~0xFF | r.accu1 + amount & 0xFF;
  }
}
