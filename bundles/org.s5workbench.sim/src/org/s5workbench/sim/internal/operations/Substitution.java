package org.s5workbench.sim.internal.operations;

import java.util.Arrays;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Field;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.Operation;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.step5.ParameterType;

/** Formal operands, DO and DI: each builds the statement that is really executed. */
public final class Substitution {
  private static final int OUTPUT_SIDE = 0x80;

  /** By formal action and area of the actual operand: the operation that results, or null. */
  private static final Operation[][] RESULT = new Operation[Action.values().length][];

  static {
    for (Action formal : Action.values()) {
      RESULT[formal.ordinal()] =
          Arrays.stream(Area.values()).map(area -> result(formal, area)).toArray(Operation[]::new);
    }
  }

  private Substitution() {}

  static void define(InstructionSet ops) {
    ops.define(Action.PROCESS, Substitution::process);
    ops.define(
        Action.PROCESS_INDIRECT,
        (m, r, s) -> {
          int number = r.accu1 & 0xFFFF;
          int second = number < m.stack.frame.actualCount ? m.stack.actualWord(number + 1) : 0;
          executeCode(m, s, m.architecture.decode(actual(m, s, number), second));
        });
  }

  private static Operation result(Action formal, Area area) {
    if (Arrays.stream(ParameterType.values())
        .noneMatch(type -> type.suits(formal) && type.accepts(area))) {
      return null;
    }
    boolean timer = area == Area.T;
    Action action =
        switch (formal) {
          case RESET_BINARY, RESET_DIGITAL -> Action.RESET;
          case EXTENDED_PULSE_OR_SET -> timer ? Action.START_EXTENDED_PULSE : Action.SET;
          case STORED_ON_DELAY_OR_UP -> timer ? Action.START_STORED_ON_DELAY : Action.COUNT_UP;
          case OFF_DELAY_OR_DOWN -> timer ? Action.START_OFF_DELAY : Action.COUNT_DOWN;
          case LOAD_FORMAL_BCD -> Action.LOAD_BCD;
          case PROCESS -> area == Area.DB ? Action.OPEN_DB : Action.CALL;
          default -> formal;
        };
    return OperationTable.find(action, new OperandShape.Address(area, area.bits() == 1))
        .orElseThrow();
  }

  static void formal(Machine m, Level r, Statement s) {
    int word = actual(m, s, s.value);
    if (s.action == Action.LOAD_FORMAL_WORD) {
      r.load(word);
    } else if (s.action == Action.LOAD_FORMAL_DOUBLE) {
      r.load(word << 16 | actual(m, s, s.value + 1));
    } else {
      Statement result = withActual(m, s.action, word);
      if (result == null) {
        Statement actual = m.architecture.decode(word);
        throw m.fail(Fault.SUBSTITUTION, s.value, s, "the actual parameter " + actual);
      }
      m.execute(result);
    }
  }

  /** What an operation with a formal operand makes of an actual one; null if that does not suit. */
  public static Statement withActual(Machine m, Action formal, int word) {
    Area area = m.architecture.decode(word).area;
    Operation result = area == null ? null : RESULT[formal.ordinal()][area.ordinal()];
    return result == null
        ? null
        : m.architecture.decode((int) (result.code() | word & result.field().mask()));
  }

  private static int actual(Machine m, Statement s, int number) {
    int count = m.stack.frame.actualCount;
    if (number < 1 || number > count) {
      throw m.fail(
          Fault.SUBSTITUTION, number, s, "a call of " + Message.count(count, "parameter word"));
    }
    return m.stack.actualWord(number);
  }

  private static void process(Machine m, Level r, Statement s) {
    if (s.area == Area.RS) {
      executeCode(m, s, m.architecture.decode(m.systemData(s.value), m.systemData(s.value + 1)));
      return;
    }
    // DO and the next statement run as one. If the index cannot be read, neither is executed.
    BlockFrame frame = m.stack.frame;
    Statement pattern = frame.code.statement(m, frame.next);
    int last = frame.code.word(frame.next + pattern.length - 1);
    frame.next += pattern.length;
    int index = m.operands.read(s);
    requireIndexable(m, s, pattern);
    m.statements++;
    m.execute(indexed(m, pattern, last, index));
  }

  /** What DO makes of a statement whose last word is {@code last}. */
  public static Statement indexed(Machine m, Statement pattern, int last, int index) {
    Field field = pattern.instruction.operation().field();
    int mask = field == Field.NIBBLE && m.dialect.indexesWholeByte ? 0xFF : (int) field.mask();
    int kept = m.dialect.indexesByOr ? last : last & ~mask;
    boolean image = field == Field.IMAGE_BIT || field == Field.IMAGE_BYTE;
    int word = kept | place(index, field) & (image ? mask | OUTPUT_SIDE : mask);
    return pattern.length == 1
        ? m.architecture.decode(word)
        : m.architecture.decode(pattern.firstWord, word);
  }

  private static int place(int index, Field field) {
    return field == Field.HIGH_NIBBLE ? index << 4 : index;
  }

  private static void executeCode(Machine m, Statement s, Statement code) {
    if (code.instruction != null && code.instruction.operation().existsOn(m.architecture.profile)) {
      requireIndexable(m, s, code);
    }
    m.execute(code);
  }

  private static void requireIndexable(Machine m, Statement s, Statement target) {
    OperandShape shape = target.instruction == null ? null : target.instruction.operation().shape();
    boolean indexable =
        shape instanceof OperandShape.Address && target.action != Action.PROCESS
            || shape instanceof OperandShape.Count
            || shape instanceof OperandShape.Label
            || shape instanceof OperandShape.Literal && target.length == 1;
    if (!indexable) {
      throw m.fail(Fault.SUBSTITUTION, 0, s, target);
    }
  }
}
