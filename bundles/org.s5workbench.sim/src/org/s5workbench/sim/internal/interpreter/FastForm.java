package org.s5workbench.sim.internal.interpreter;

import java.util.stream.IntStream;
import org.s5workbench.sim.internal.alu.Comparison;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.sim.internal.memory.Timers;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.OperandShape;

/**
 * Packs the commonest statements into one {@code long} for the {@link FastPath}. From the lowest
 * bit up: the kind, the variant from bit 9, the mask from bit 16, a mark for data in bit 31, and
 * the value.
 */
public final class FastForm {
  public static final int SCAN = 0;
  public static final int STORE_BIT = 1;
  public static final int LOAD_WORD = 2;
  public static final int LOAD_BYTE = 3;
  public static final int LOAD_DOUBLE = 4;
  public static final int LOAD_CONSTANT = 5;
  public static final int TRANSFER_WORD = 6;
  public static final int TRANSFER_BYTE = 7;
  public static final int TRANSFER_DOUBLE = 8;
  public static final int ADD = 9;
  public static final int SUBTRACT = 10;
  public static final int AND_WORD = 11;
  public static final int OR_WORD = 12;
  public static final int XOR_WORD = 13;
  public static final int SHIFT_LEFT = 14;
  public static final int SHIFT_RIGHT = 15;
  public static final int COMPARE = 16;
  public static final int OPEN = 17;
  public static final int CLOSE = 18;
  public static final int START_TIMER = 19;

  public static final long NONE = -1;
  private static final int VARIANT_SHIFT = 9;
  private static final long DATA = 1L << 31;

  private FastForm() {}

  /** {@link #NONE} for a statement that has no such form. */
  public static long of(Statement s, Machine m) {
    if (!s.legal
        || !m.architecture.isStandard(s.action)
        || s.instruction.operation().shape() instanceof OperandShape.Formal) {
      return NONE;
    }
    return switch (s.action) {
      case AND, AND_NOT, OR, OR_NOT -> bit(SCAN, s, m);
      case OR_GROUP, NO_OPERATION, DISPLAY -> pack(SCAN, BitLogicTable.row(s.action), 0, 0);
      case SET, RESET, ASSIGN -> bit(STORE_BIT, s, m);
      case AND_OPEN -> pack(OPEN, 1, 0, 0);
      case OR_OPEN -> pack(OPEN, 0, 0, 0);
      case CLOSE -> pack(CLOSE, 0, 0, 0);
      case LOAD -> s.location == null ? pack(LOAD_CONSTANT, 0, 0, s.value) : move(LOAD_WORD, s, m);
      case TRANSFER -> move(TRANSFER_WORD, s, m);
      case START_PULSE -> pack(START_TIMER, Timers.PULSE, 0, s.value);
      case START_EXTENDED_PULSE -> pack(START_TIMER, Timers.EXTENDED_PULSE, 0, s.value);
      case START_ON_DELAY -> pack(START_TIMER, Timers.ON_DELAY, 0, s.value);
      case START_STORED_ON_DELAY -> pack(START_TIMER, Timers.STORED_ON_DELAY, 0, s.value);
      case START_OFF_DELAY -> pack(START_TIMER, Timers.OFF_DELAY, 0, s.value);
      default -> digital(s, m.dialect);
    };
  }

  /** A form that has only an offset in memory, and no operation. */
  public static long at(int offset) {
    return pack(0, 0, 0, offset);
  }

  public static int kind(long form) {
    return (int) form & 0x1F;
  }

  /** What tells operations of one kind apart, such as the row of the {@link BitLogicTable}. */
  public static int variant(long form) {
    return (int) form >> VARIANT_SHIFT & 0x7F;
  }

  /** The operand's bit within its byte, or the status bits to clear. */
  public static int mask(long form) {
    return (int) form >> 16 & 0xFF;
  }

  /** The constant, the timer's number, or the operand's offset, given that of DW 0. */
  public static int value(long form, int data) {
    return (int) (form >> 32) + ((int) form >> 31 & data);
  }

  public static boolean isData(long form) {
    return (form & DATA) != 0;
  }

  private static long digital(Statement s, Dialect dialect) {
    int drops = dialect.accumulators > 2 ? 1 : 0;
    int cleared = dialect.clearedByComparison();
    return switch (s.action) {
      case ADD_F -> pack(ADD, drops, 0, 0);
      case SUBTRACT_F -> pack(SUBTRACT, drops, 0, 0);
      case EQUAL_F, NOT_EQUAL_F, GREATER_F, GREATER_EQUAL_F, LESS_F, LESS_EQUAL_F ->
          pack(COMPARE, Comparison.outcomes(s.firstWord), cleared, 0);
      case AND_WORD -> pack(AND_WORD, 0, dialect.clearedByWordLogic(), 0);
      case OR_WORD -> pack(OR_WORD, 0, dialect.clearedByWordLogic(), 0);
      case XOR_WORD -> pack(XOR_WORD, 0, dialect.clearedByWordLogic(), 0);
      case SHIFT_LEFT_WORD -> s.value == 0 ? NONE : pack(SHIFT_LEFT, s.value, cleared, 0);
      case SHIFT_RIGHT_WORD -> s.value == 0 ? NONE : pack(SHIFT_RIGHT, s.value, cleared, 0);
      default -> NONE;
    };
  }

  private static long bit(int kind, Statement s, Machine m) {
    int row = BitLogicTable.row(s.action);
    if (kind == SCAN && s.area == Area.T) {
      return pack(kind, row, 1 << Timers.STATUS_BIT - Byte.SIZE, s.location.offset());
    }
    return s.location.bits() == 1 ? access(kind, row, 1 << s.location.bit(), s.location, m) : NONE;
  }

  /** The kinds for a byte and a double word follow that for a word. */
  private static long move(int wordKind, Statement s, Machine m) {
    int bytes = s.location.bytes();
    return s.area == Area.T || s.area == Area.C
        ? NONE
        : access(wordKind + (bytes == 2 ? 0 : bytes == 1 ? 1 : 2), 0, 0, s.location, m);
  }

  private static long access(int kind, int variant, int mask, OperandLocation location, Machine m) {
    int from = location.offset();
    return switch (location.space()) {
      case PERIPHERY -> NONE;
      case DATA -> pack(kind, variant, mask, from) | DATA;
      default ->
          IntStream.range(from, from + location.bytes()).anyMatch(m.operands::isUnassigned)
              ? NONE
              : pack(kind, variant, mask, from);
    };
  }

  private static long pack(int kind, int variant, int mask, int value) {
    return kind | variant << VARIANT_SHIFT | mask << 16 | (long) value << 32;
  }
}
