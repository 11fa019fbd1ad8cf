package org.s5workbench.sim.internal.translation;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.interpreter.Stretch;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.translation.Scope.Spot;
import org.s5workbench.step5.Action;

/** Writes the method of a region: its pieces, the jumps between them, and the ways out. */
final class RegionCode {
  final RegionClass out = new RegionClass();

  private final Machine m;
  private final Expression machine;
  private final Plan plan;
  private final StatementCode statements;
  private final Function<Action, ActualOperands> actuals;
  private final Map<Spot, Label> starts = new TreeMap<>();
  private final Map<Integer, Label> exits = new TreeMap<>();

  /** The way out after a checked statement that has led elsewhere. */
  private final Label unexpected = new Label();

  RegionCode(Machine m, Plan plan, Function<Action, ActualOperands> actuals) {
    this.m = m;
    this.plan = plan;
    this.actuals = actuals;
    statements = new StatementCode(out, m);
    machine = statements.machine;
    statements.registers.fetch();
    out.set(Local.DEPTH, step("depth", machine));
    takeFrame();
    goTo(plan.entry);
    plan.pieces.forEach(this::piece);
    leave();
  }

  private void takeFrame() {
    step("frame", machine).emit(out.code);
    out.code.visitVarInsn(Opcodes.ASTORE, Local.FRAME_SLOT);
    out.set(Local.DATA, step("data", Local.FRAME));
    out.set(Local.WORDS, step("dataWords", Local.FRAME));
    out.set(Local.NANOS, 0);
    out.set(Local.STATEMENTS, 0);
  }

  private void piece(Spot spot, Piece piece) {
    out.code.visitLabel(startOf(spot));
    statements.bits.forgetChain();
    if (piece instanceof Piece.Row row) {
      guard(spot, row.stretch());
      statements.row(row);
    } else if (piece instanceof Piece.Constant constant) {
      statements.words.load(Expression.of(constant.value()));
    } else if (piece instanceof Piece.Formal formal) {
      statements.formal(formal.statement(), actuals, exitAt(spot));
    } else if (piece instanceof Piece.Harmless harmless) {
      statements.registers.delegate(machine, harmless.statement());
    }
    long nanos = piece instanceof Piece.Formal formal ? formal.statement().nanos : piece.nanos();
    out.set(Local.NANOS, Local.NANOS.plus((int) nanos));
    out.code.visitIincInsn(Local.STATEMENTS.slot(), piece.statements());
    if (piece instanceof Piece.Jump jump) {
      jump(spot, jump);
    } else if (piece instanceof Piece.Checked checked) {
      checked(spot, checked);
    } else {
      goTo(piece.next().get(0));
    }
  }

  private void guard(Spot spot, Stretch stretch) {
    if (stretch.dataWords() > 0) {
      out.jumpIf(Local.WORDS.plus(-stretch.dataWords()), Opcodes.IFLT, exitAt(spot));
    }
    if (stretch.opens() > 0 || stretch.closes() > 0) {
      Expression most = Expression.of(m.architecture.profile.maxOpenBrackets() - stretch.opens());
      out.jumpIf(
          Expression.call(
              Level.class, "hasOpenBrackets", Local.LEVEL, Expression.of(stretch.closes()), most),
          Opcodes.IFEQ,
          exitAt(spot));
    }
  }

  private void checked(Spot spot, Piece.Checked piece) {
    Expression statement = out.constant(Statement.class, piece.statement());
    Expression offset = Expression.of(spot.offset());
    step("begin", machine, Local.FRAME, statement, offset, Local.NANOS, Local.STATEMENTS)
        .emit(out.code);
    // The standard ones that are checked only call, end or open blocks.
    if (m.architecture.isStandard(piece.statement().action)) {
      statements.registers.delegateWithStatus(machine, piece.statement());
    } else {
      statements.registers.delegate(machine, piece.statement());
    }
    for (Spot next : piece.next()) {
      var elsewhere = new Label();
      Expression depth = Local.DEPTH.plus(next.scope().depth());
      out.jumpIf(
          step("goesOnAt", machine, depth, Expression.of(next.offset()), Local.LATEST),
          Opcodes.IFEQ,
          elsewhere);
      takeFrame();
      goTo(next);
      out.code.visitLabel(elsewhere);
    }
    out.code.visitJumpInsn(Opcodes.GOTO, unexpected);
  }

  private void jump(Spot spot, Piece.Jump jump) {
    if (jump.next().size() > 1) {
      out.set(Local.RESULT, condition(jump.action()));
      if (jump.action() == Action.JUMP_IF) {
        statements.bits.endChain();
        out.set(Local.RLO, 1);
      } else if (jump.action() == Action.JUMP_STORED_OVERFLOW) {
        out.set(Local.OS, 0);
      }
      out.jumpIf(Local.RESULT, Opcodes.IFEQ, startOf(jump.next().get(1)));
    }
    Spot target = jump.next().get(0);
    if (target.offset() <= spot.offset()) {
      out.jumpIf(step("hasTime", machine, Local.NANOS, Local.LATEST), Opcodes.IFEQ, exitAt(target));
    }
    goTo(target);
  }

  /** 1 if the jump is taken. */
  private Expression condition(Action action) {
    return switch (action) {
      case JUMP_IF -> Local.RLO;
      case JUMP_OVERFLOW -> Local.OV;
      case JUMP_STORED_OVERFLOW -> Local.OS;
      case JUMP_ZERO -> byCodes(0b0001);
      case JUMP_MINUS -> byCodes(0b0010);
      case JUMP_PLUS -> byCodes(0b0100);
      default -> byCodes(m.dialect.notZeroAfterDivisionByZero ? 0b1110 : 0b0110);
    };
  }

  /** The bit of {@code taken} whose number is CC 1 and CC 0. */
  private static Expression byCodes(int taken) {
    return Expression.of(taken).right(Local.CC.right(6)).and(1);
  }

  private void goTo(Spot spot) {
    out.code.visitJumpInsn(Opcodes.GOTO, startOf(spot));
  }

  private Label startOf(Spot spot) {
    return plan.pieces.containsKey(spot)
        ? starts.computeIfAbsent(spot, key -> new Label())
        : exitAt(spot);
  }

  private Label exitAt(Spot spot) {
    return exits.computeIfAbsent(spot.offset(), key -> new Label());
  }

  private void leave() {
    out.code.visitLabel(unexpected);
    statements.registers.storeAccumulators();
    out.code.visitInsn(Opcodes.RETURN);
    var end = new Label();
    exits.forEach(
        (offset, exit) -> {
          out.code.visitLabel(exit);
          out.set(Local.NEXT, offset);
          out.code.visitJumpInsn(Opcodes.GOTO, end);
        });
    out.code.visitLabel(end);
    statements.registers.store();
    step("leave", machine, Local.FRAME, Local.NEXT, Local.NANOS, Local.STATEMENTS).emit(out.code);
  }

  /**
   * Appends a direct call of the region that begins where the plan is cut. That costs far less than
   * a way through the interpreter.
   */
  void goOnIn(Region sequel) {
    var elsewhere = new Label();
    out.jumpIf(step("depth", machine).xor(Local.DEPTH), Opcodes.IFNE, elsewhere);
    out.jumpIf(Local.NEXT.xor(Expression.of(plan.cut.offset())), Opcodes.IFNE, elsewhere);
    Expression latest =
        step("later", Local.LATEST, Expression.of((int) (plan.nanos() - sequel.nanos())));
    out.jumpIf(step("hasTime", machine, Expression.of(0), latest), Opcodes.IFEQ, elsewhere);
    out.call(
        Region.Body.class,
        "run",
        out.constant(Region.Body.class, sequel.body()),
        Local.LEVEL,
        latest);
    out.code.visitLabel(elsewhere);
  }

  private static Expression step(String name, Expression... arguments) {
    return Expression.call(Steps.class, name, arguments);
  }
}
