package org.s5workbench.sim.internal.operations;

import java.util.EnumSet;
import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;

/** Word logic, shifts and the BCD conversions. */
final class WordOperations {
  private static final int WORD_DIGITS = 3;
  private static final int DOUBLE_DIGITS = 7;

  private WordOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.AND_WORD, (m, r, s) -> logic(m, r, r.accu2 & r.accu1));
    ops.define(Action.OR_WORD, (m, r, s) -> logic(m, r, r.accu2 | r.accu1));
    ops.define(Action.XOR_WORD, (m, r, s) -> logic(m, r, r.accu2 ^ r.accu1));
    ops.define(Action.ONES_COMPLEMENT, (m, r, s) -> r.setLow(~r.accu1));
    for (Action action : EnumSet.range(Action.SHIFT_LEFT_WORD, Action.ROTATE_RIGHT)) {
      ops.define(action, WordOperations::shift);
    }
    ops.define(Action.BCD_TO_WORD, (m, r, s) -> r.setLow(fromBcd(r.accu1, WORD_DIGITS)));
    ops.define(Action.BCD_TO_DOUBLE, (m, r, s) -> r.accu1 = fromBcd(r.accu1, DOUBLE_DIGITS));
    ops.define(Action.WORD_TO_BCD, (m, r, s) -> r.setLow(toBcd(r, (short) r.accu1, WORD_DIGITS)));
    ops.define(Action.DOUBLE_TO_BCD, (m, r, s) -> r.accu1 = toBcd(r, r.accu1, DOUBLE_DIGITS));
  }

  private static void logic(Machine m, Level r, int result) {
    r.setLow(result);
    r.status = r.status & ~m.dialect.clearedByWordLogic() | Status.sign(result & 0xFFFF);
  }

  private static void shift(Machine m, Level r, Statement s) {
    int n = s.value;
    if (n == 0) {
      return;
    }
    int old = r.accu1;
    int lastOut =
        switch (s.action) {
          case SHIFT_LEFT_WORD -> 16 - n;
          case SHIFT_LEFT_DOUBLE, ROTATE_LEFT -> 32 - n;
          default -> n - 1;
        };
    r.accu1 =
        switch (s.action) {
          case SHIFT_LEFT_WORD -> Level.low(old, old << n);
          case SHIFT_RIGHT_WORD -> Level.low(old, (old & 0xFFFF) >> n);
          case SHIFT_SIGNED_WORD -> Level.low(old, (short) old >> n);
          case SHIFT_LEFT_DOUBLE -> (int) ((long) old << n);
          case SHIFT_SIGNED_DOUBLE -> (int) ((long) old >> n);
          case ROTATE_LEFT -> Integer.rotateLeft(old, n);
          default -> Integer.rotateRight(old, n);
        };
    r.status = r.status & ~m.dialect.clearedByComparison() | (old >> lastOut & 1) * Status.CC1;
  }

  /** The tetrad above the digits holds the sign. */
  private static int fromBcd(int bcd, int digits) {
    int magnitude = Bcd.decode(bcd & (1 << 4 * digits) - 1);
    return (bcd >> 4 * digits & 8) != 0 ? -magnitude : magnitude;
  }

  /** A number that does not fit stays as it is, and sets OS. */
  private static int toBcd(Level r, int value, int digits) {
    if (Math.abs((long) value) >= Math.pow(10, digits)) {
      r.status |= Status.OS;
      return value;
    }
    return (value < 0 ? 0xF << 4 * digits : 0) | Bcd.encode(Math.abs(value));
  }
}
