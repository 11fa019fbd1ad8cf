package org.s5workbench.sim.internal.translation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.DecodedBlock;
import org.s5workbench.sim.internal.interpreter.FastForm;
import org.s5workbench.sim.internal.interpreter.FastSequence;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.sim.internal.operations.Substitution;
import org.s5workbench.sim.internal.translation.CallScope.Position;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.OperandShape;

/** Decides how the statement at an offset can be translated. */
final class PartFinder {
  private static final Set<Action> JUMPS = EnumSet.of(Action.JUMP, Action.JUMP_RELATIVE);
  private static final Set<Action> CONDITIONAL_JUMPS =
      EnumSet.of(
          Action.JUMP_IF,
          Action.JUMP_ZERO,
          Action.JUMP_NOT_ZERO,
          Action.JUMP_PLUS,
          Action.JUMP_MINUS,
          Action.JUMP_OVERFLOW,
          Action.JUMP_STORED_OVERFLOW);
  private static final Set<Action> ON_ACCUMULATORS =
      EnumSet.of(
          Action.MULTIPLY_F,
          Action.DIVIDE_F,
          Action.ADD_D,
          Action.SUBTRACT_D,
          Action.NEGATE_WORD,
          Action.NEGATE_DOUBLE,
          Action.ADD_CONSTANT,
          Action.INCREMENT,
          Action.DECREMENT,
          Action.ONES_COMPLEMENT,
          Action.BCD_TO_WORD,
          Action.BCD_TO_DOUBLE,
          Action.WORD_TO_BCD,
          Action.DOUBLE_TO_BCD,
          Action.SWAP,
          Action.ENTER,
          Action.ADD_G,
          Action.SUBTRACT_G,
          Action.MULTIPLY_G,
          Action.DIVIDE_G,
          Action.DOUBLE_TO_FLOAT,
          Action.FLOAT_TO_DOUBLE);

  static {
    ON_ACCUMULATORS.addAll(EnumSet.range(Action.EQUAL_G, Action.LESS_EQUAL_G));
    ON_ACCUMULATORS.addAll(EnumSet.range(Action.EQUAL_D, Action.LESS_EQUAL_D));
    ON_ACCUMULATORS.addAll(EnumSet.range(Action.SHIFT_LEFT_WORD, Action.ROTATE_RIGHT));
  }

  private final Machine m;
  private final Function<BlockCode, DecodedBlock> decoder;

  PartFinder(Machine machine, Function<BlockCode, DecodedBlock> decoder) {
    this.m = machine;
    this.decoder = decoder;
  }

  /** Null where the interpreter is needed. */
  RegionPart at(Position position) {
    DecodedBlock code = position.scope().decoded();
    FastSequence sequence = code.sequence(position.offset());
    Statement s = code.statement(position.offset());
    Position end = position.at(position.offset() + s.length);
    if (sequence.end() != null) {
      return row(position, sequence);
    } else if (!s.legal || code.isWatched(position.offset())) {
      return null;
    } else if (s.instruction.operation().shape() instanceof OperandShape.Formal) {
      return position.scope().caller() == null ? formal(s, end) : bound(s, end);
    } else if (JUMPS.contains(s.action) || CONDITIONAL_JUMPS.contains(s.action)) {
      return jump(s, end);
    } else if (canDelegate(s)) {
      return new RegionPart.Delegated(s, List.of(end), s.nanos);
    }
    List<Position> next = expectedAfter(s, end);
    return next.isEmpty() ? null : new RegionPart.Checked(s, next, s.nanos);
  }

  private static RegionPart row(Position position, FastSequence sequence) {
    List<Statement> members = new ArrayList<>();
    for (FastSequence rest = sequence; rest.end() != null; rest = rest.rest()) {
      members.add(position.scope().decoded().statement(rest.offset()));
    }
    return new RegionPart.Sequence(
        sequence, members, List.of(position.at(sequence.end().offset())), sequence.nanos());
  }

  private RegionPart formal(Statement s, Position end) {
    return ActualOperands.serves(s.action)
        ? new RegionPart.Formal(s, List.of(end), s.nanos + ActualOperands.longestNanos(m, s.action))
        : null;
  }

  private RegionPart bound(Statement s, Position end) {
    OptionalInt word = end.scope().actual(s.value);
    if (word.isPresent() && s.action == Action.LOAD_FORMAL_WORD) {
      return new RegionPart.Constant(word.getAsInt(), List.of(end), s.nanos);
    }
    Statement actual =
        word.isEmpty() ? null : Substitution.withActual(m, s.action, word.getAsInt());
    if (actual == null || !actual.legal || s.action == Action.LOAD_FORMAL_DOUBLE) {
      return null;
    }
    long form = FastForm.of(actual, m);
    long nanos = s.nanos + actual.nanos;
    if (form != FastForm.NONE) {
      FastSequence alone = FastSequence.empty(new long[] {form}, end.offset()).after(actual);
      return new RegionPart.Sequence(alone, List.of(actual), List.of(end), nanos);
    }
    return canDelegate(actual) ? new RegionPart.Delegated(actual, List.of(end), nanos) : null;
  }

  private RegionPart jump(Statement s, Position end) {
    Position target = end.at(end.offset() - 1 + s.signed);
    boolean inside = target.offset() >= 0 && target.offset() < end.scope().code().length();
    List<Position> next = JUMPS.contains(s.action) ? List.of(target) : List.of(target, end);
    return inside && m.architecture.isStandard(s.action)
        ? new RegionPart.Jump(s.action, next, s.nanos)
        : null;
  }

  private boolean canDelegate(Statement s) {
    return m.architecture.isStandard(s.action)
        && (ON_ACCUMULATORS.contains(s.action) || s.area == Area.T || s.area == Area.C);
  }

  /** Empty for a statement that could change code or blocks, or the outputs' blocking. */
  private List<Position> expectedAfter(Statement s, Position end) {
    CallScope scope = end.scope();
    return switch (s.action) {
      case OPEN_DB, OPEN_DX, ADD_F, SUBTRACT_F -> List.of(end);
      case CALL, CALL_FX -> startOfCallee(s, end).map(List::of).orElse(List.of());
      case CALL_IF, CALL_FX_IF ->
          startOfCallee(s, end).map(start -> List.of(start, start.scope().end())).orElse(List.of());
      case BLOCK_END, BLOCK_END_NOW -> scope.caller() == null ? List.of() : List.of(scope.end());
      case BLOCK_END_IF -> scope.caller() == null ? List.of(end) : List.of(scope.end(), end);
      default -> List.of();
    };
  }

  /** An OB may be a special function, even if one of its number is loaded. */
  private Optional<Position> startOfCallee(Statement call, Position end) {
    return Optional.ofNullable(m.blocks.code(call.block.type(), call.value))
        .filter(code -> !code.foreign && code.id.type() != BlockType.OB)
        .flatMap(
            code ->
                Optional.ofNullable(decoder.apply(code))
                    .map(
                        decoded ->
                            new CallScope(code, decoded, end.at(end.offset() - call.length))
                                .start()));
  }
}
