package org.s5workbench.sim.internal.translation;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.FastSequence;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.translation.CallScope.Position;
import org.s5workbench.step5.Action;

/** Writes the method of a region: its parts, the jumps between them, and the ways out. */
final class RegionCode {
  final RegionClass out = new RegionClass();

  private final Machine m;
  private final Expression machine;
  private final RegionPlan plan;
  private final StatementCode statements;
  private final Function<Action, ActualOperands> actuals;
  private final Map<Position, Label> starts = new TreeMap<>();
  private final Map<Integer, Label> exits = new TreeMap<>();

  /** The way out after a checked statement that has led elsewhere. */
  private final Label unexpected = new Label();

  RegionCode(Machine m, RegionPlan plan, Function<Action, ActualOperands> actuals) {
    this.m = m;
    this.plan = plan;
    this.actuals = actuals;
    statements = new StatementCode(out, m);
    machine = statements.machine;
    statements.registers.fetch();
    out.set(JvmLocal.DEPTH, step("depth", machine));
    takeFrame();
    goTo(plan.entry);
    plan.parts.forEach(this::part);
    leave();
  }

  private void takeFrame() {
    step("frame", machine).emit(out.code);
    out.code.visitVarInsn(Opcodes.ASTORE, JvmLocal.FRAME_SLOT);
    out.set(JvmLocal.DATA, step("data", JvmLocal.FRAME));
    out.set(JvmLocal.WORDS, step("dataWords", JvmLocal.FRAME));
    out.set(JvmLocal.NANOS, 0);
    out.set(JvmLocal.STATEMENTS, 0);
  }

  private void part(Position position, RegionPart part) {
    out.code.visitLabel(startOf(position));
    statements.bits.forgetChain();
    if (part instanceof RegionPart.Sequence row) {
      guard(position, row.sequence());
      statements.row(row);
    } else if (part instanceof RegionPart.Constant constant) {
      statements.words.load(Expression.of(constant.value()));
    } else if (part instanceof RegionPart.Formal formal) {
      statements.formal(formal.statement(), actuals, exitAt(position));
    } else if (part instanceof RegionPart.Delegated delegated) {
      statements.registers.delegate(machine, delegated.statement());
    }
    long nanos = part instanceof RegionPart.Formal formal ? formal.statement().nanos : part.nanos();
    out.set(JvmLocal.NANOS, JvmLocal.NANOS.plus((int) nanos));
    out.code.visitIincInsn(JvmLocal.STATEMENTS.slot(), part.statements());
    if (part instanceof RegionPart.Jump jump) {
      jump(position, jump);
    } else if (part instanceof RegionPart.Checked checked) {
      checked(position, checked);
    } else {
      goTo(part.next().get(0));
    }
  }

  private void guard(Position position, FastSequence sequence) {
    if (sequence.dataWords() > 0) {
      out.jumpIf(JvmLocal.WORDS.plus(-sequence.dataWords()), Opcodes.IFLT, exitAt(position));
    }
    if (sequence.opens() > 0 || sequence.closes() > 0) {
      Expression most = Expression.of(m.architecture.profile.maxOpenBrackets() - sequence.opens());
      out.jumpIf(
          Expression.call(
              Level.class,
              "hasOpenBrackets",
              JvmLocal.LEVEL,
              Expression.of(sequence.closes()),
              most),
          Opcodes.IFEQ,
          exitAt(position));
    }
  }

  private void checked(Position position, RegionPart.Checked part) {
    Expression statement = out.constant(Statement.class, part.statement());
    Expression offset = Expression.of(position.offset());
    step("begin", machine, JvmLocal.FRAME, statement, offset, JvmLocal.NANOS, JvmLocal.STATEMENTS)
        .emit(out.code);
    // The standard ones that are checked only call, end or open blocks.
    if (m.architecture.isStandard(part.statement().action)) {
      statements.registers.delegateWithStatus(machine, part.statement());
    } else {
      statements.registers.delegate(machine, part.statement());
    }
    for (Position next : part.next()) {
      var elsewhere = new Label();
      Expression depth = JvmLocal.DEPTH.plus(next.scope().depth());
      out.jumpIf(
          step("goesOnAt", machine, depth, Expression.of(next.offset()), JvmLocal.LATEST),
          Opcodes.IFEQ,
          elsewhere);
      takeFrame();
      goTo(next);
      out.code.visitLabel(elsewhere);
    }
    out.code.visitJumpInsn(Opcodes.GOTO, unexpected);
  }

  private void jump(Position position, RegionPart.Jump jump) {
    if (jump.next().size() > 1) {
      out.set(JvmLocal.RESULT, condition(jump.action()));
      if (jump.action() == Action.JUMP_IF) {
        statements.bits.endChain();
        out.set(JvmLocal.RLO, 1);
      } else if (jump.action() == Action.JUMP_STORED_OVERFLOW) {
        out.set(JvmLocal.OS, 0);
      }
      out.jumpIf(JvmLocal.RESULT, Opcodes.IFEQ, startOf(jump.next().get(1)));
    }
    Position target = jump.next().get(0);
    if (target.offset() <= position.offset()) {
      out.jumpIf(
          step("hasTime", machine, JvmLocal.NANOS, JvmLocal.LATEST), Opcodes.IFEQ, exitAt(target));
    }
    goTo(target);
  }

  /** 1 if the jump is taken. */
  private Expression condition(Action action) {
    return switch (action) {
      case JUMP_IF -> JvmLocal.RLO;
      case JUMP_OVERFLOW -> JvmLocal.OV;
      case JUMP_STORED_OVERFLOW -> JvmLocal.OS;
      case JUMP_ZERO -> byCodes(0b0001);
      case JUMP_MINUS -> byCodes(0b0010);
      case JUMP_PLUS -> byCodes(0b0100);
      default -> byCodes(m.dialect.notZeroAfterDivisionByZero ? 0b1110 : 0b0110);
    };
  }

  /** The bit of {@code taken} whose number is CC 1 and CC 0. */
  private static Expression byCodes(int taken) {
    return Expression.of(taken).right(JvmLocal.CC.right(6)).and(1);
  }

  private void goTo(Position position) {
    out.code.visitJumpInsn(Opcodes.GOTO, startOf(position));
  }

  private Label startOf(Position position) {
    return plan.parts.containsKey(position)
        ? starts.computeIfAbsent(position, key -> new Label())
        : exitAt(position);
  }

  private Label exitAt(Position position) {
    return exits.computeIfAbsent(position.offset(), key -> new Label());
  }

  private void leave() {
    out.code.visitLabel(unexpected);
    statements.registers.storeAccumulators();
    out.code.visitInsn(Opcodes.RETURN);
    var end = new Label();
    exits.forEach(
        (offset, exit) -> {
          out.code.visitLabel(exit);
          out.set(JvmLocal.NEXT, offset);
          out.code.visitJumpInsn(Opcodes.GOTO, end);
        });
    out.code.visitLabel(end);
    statements.registers.store();
    step("leave", machine, JvmLocal.FRAME, JvmLocal.NEXT, JvmLocal.NANOS, JvmLocal.STATEMENTS)
        .emit(out.code);
  }

  /**
   * Appends a direct call of the region that begins where the plan is cut. That costs far less than
   * a way through the interpreter.
   */
  void goOnIn(Region sequel) {
    var elsewhere = new Label();
    out.jumpIf(step("depth", machine).xor(JvmLocal.DEPTH), Opcodes.IFNE, elsewhere);
    out.jumpIf(JvmLocal.NEXT.xor(Expression.of(plan.cut.offset())), Opcodes.IFNE, elsewhere);
    Expression latest =
        step("later", JvmLocal.LATEST, Expression.of((int) (plan.nanos() - sequel.nanos())));
    out.jumpIf(step("hasTime", machine, Expression.of(0), latest), Opcodes.IFEQ, elsewhere);
    out.call(
        Region.Body.class,
        "run",
        out.constant(Region.Body.class, sequel.body()),
        JvmLocal.LEVEL,
        latest);
    out.code.visitLabel(elsewhere);
  }

  private static Expression step(String name, Expression... arguments) {
    return Expression.call(RegionRuntime.class, name, arguments);
  }
}
