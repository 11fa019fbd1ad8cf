package org.s5workbench.sim.internal.translation;

import java.util.EnumSet;
import java.util.Set;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.FastForm;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.sim.internal.operations.Substitution;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.OperationTable;

/**
 * What one operation with a formal operand does with each actual one, for translated code. The
 * description is an {@code int}: the offset from bit 8, a mark for data, the number of bytes from
 * bit 3, and the bit's number.
 */
final class ActualOperands {
  /** The description of an operand that needs the interpreter. */
  static final int NONE = -1;

  private static final Set<Action> SERVED =
      EnumSet.of(
          Action.AND,
          Action.AND_NOT,
          Action.OR,
          Action.OR_NOT,
          Action.SET,
          Action.RESET_BINARY,
          Action.ASSIGN,
          Action.LOAD,
          Action.TRANSFER,
          Action.LOAD_FORMAL_WORD);
  private static final int DATA = 0x80;

  private final Machine m;
  private final Action action;

  /** By actual word: its description, or 0 until that is known; then its time. */
  private final int[] known = new int[2 * 0x10000];

  ActualOperands(Machine machine, Action action) {
    this.m = machine;
    this.action = action;
  }

  static boolean serves(Action action) {
    return SERVED.contains(action);
  }

  /** The most that an actual operand adds to the time of this operation. */
  static int longestNanos(Machine m, Action formal) {
    CpuProfile profile = m.architecture.profile;
    Action action = formal == Action.RESET_BINARY ? Action.RESET : formal;
    return OperationTable.all().stream()
        .filter(operation -> operation.action() == action && operation.existsOn(profile))
        .mapToInt(operation -> operation.nanosOn(profile))
        .max()
        .orElse(0);
  }

  /** The word of a parameter of the running block, or {@link #NONE} if its call has too few. */
  static int word(Machine m, BlockFrame frame, int number) {
    return number < 1 || number > frame.actualCount ? NONE : m.stack.actualWord(number);
  }

  int describe(int word, BlockFrame frame) {
    if (known[2 * word] == 0) {
      learn(word);
    }
    int actual = known[2 * word];
    boolean beyond = (actual & DATA) != 0 && (actual >> 8) + bytes(actual) > 2 * frame.plainWords;
    return beyond ? NONE : actual;
  }

  int nanos(int word) {
    return known[2 * word + 1];
  }

  private void learn(int word) {
    Statement s = Substitution.withActual(m, action, word);
    long form = s == null ? FastForm.NONE : FastForm.of(s, m);
    if (form == FastForm.NONE) {
      known[2 * word] = NONE;
    } else {
      int bit = Integer.numberOfTrailingZeros(FastForm.mask(form)) & 7;
      int data = FastForm.isData(form) ? DATA : 0;
      known[2 * word] = FastForm.value(form, 0) << 8 | data | s.location.bytes() << 3 | bit;
      known[2 * word + 1] = s.nanos;
    }
  }

  static int offset(int actual, int data) {
    return (actual >> 8) + (actual << 24 >> 31 & data);
  }

  static int load(Ram ram, int offset, int actual) {
    return ram.read(offset, Byte.SIZE * bytes(actual), 0);
  }

  static void transfer(Ram ram, int offset, int actual, int value) {
    ram.write(offset, Byte.SIZE * bytes(actual), 0, value);
  }

  private static int bytes(int actual) {
    return actual >> 3 & 7;
  }
}
