package org.s5workbench.sim.internal.operations;

import java.util.EnumSet;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Step5Float;

/** Floating point. A {@code double} holds each operand exactly; results round to the nearest. */
public final class FloatOperations {
  private static final int FRACTION_BITS = 23;
  private static final int LARGEST = 0x7F7F_FFFF;
  private static final int MOST_NEGATIVE = 0x7F80_0001;
  private static final double UPPER_LIMIT = Step5Float.toDouble(LARGEST);
  private static final double LOWER_LIMIT = 0x1p-129;

  private FloatOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.ADD_G, (m, r, s) -> result(m, r, left(r) + right(r)));
    ops.define(Action.SUBTRACT_G, (m, r, s) -> result(m, r, left(r) - right(r)));
    ops.define(Action.MULTIPLY_G, (m, r, s) -> result(m, r, left(r) * right(r)));
    ops.define(Action.DIVIDE_G, FloatOperations::divide);
    ops.define(Action.DOUBLE_TO_FLOAT, (m, r, s) -> r.accu1 = encode(r.accu1));
    ops.define(Action.FLOAT_TO_DOUBLE, FloatOperations::toFixedPoint);
    for (Action action : EnumSet.range(Action.EQUAL_G, Action.LESS_EQUAL_G)) {
      ops.define(
          action,
          (m, r, s) -> FixedPointOperations.compare(m, r, s, Double.compare(left(r), right(r))));
    }
  }

  /** The nearest KG value: zero for what is too small, and the limit for what is too large. */
  public static int encode(double value) {
    if (Math.abs(value) < LOWER_LIMIT) {
      return Step5Float.ZERO;
    }
    if (Math.abs(value) > UPPER_LIMIT) {
      return value > 0 ? LARGEST : MOST_NEGATIVE;
    }
    int exponent = Math.getExponent(value) + 1;
    int fraction = (int) Math.rint(Math.scalb(value, FRACTION_BITS - exponent));
    return Step5Float.pack(fraction, exponent).getAsInt();
  }

  private static double left(Level r) {
    return Step5Float.toDouble(r.accu2);
  }

  private static double right(Level r) {
    return Step5Float.toDouble(r.accu1);
  }

  private static void result(Machine m, Level r, double exact) {
    boolean tooSmall = exact != 0 && Math.abs(exact) < LOWER_LIMIT;
    boolean overflow = tooSmall || Math.abs(exact) > UPPER_LIMIT;
    r.accu1 = encode(exact) & m.floatMask;
    r.status = Status.arithmetic(r.status, r.accu1 << 8, overflow ? 1 : 0);
    FixedPointOperations.drop(m, r);
  }

  private static void divide(Machine m, Level r, Statement s) {
    if (right(r) == 0) {
      r.status |= FixedPointOperations.DIVISION_BY_ZERO;
      FixedPointOperations.drop(m, r);
    } else {
      result(m, r, left(r) / right(r));
    }
  }

  private static void toFixedPoint(Machine m, Level r, Statement s) {
    double whole = Math.abs(right(r)) < 1 ? 0 : Math.floor(right(r));
    if (whole == (int) whole) {
      r.accu1 = (int) whole;
    } else {
      r.status |= Status.OS;
    }
  }
}
