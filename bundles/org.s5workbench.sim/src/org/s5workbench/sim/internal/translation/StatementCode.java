package org.s5workbench.sim.internal.translation;

import java.util.function.Function;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.FastForm;
import org.s5workbench.sim.internal.interpreter.FastSequence;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.sim.internal.memory.Timers;
import org.s5workbench.step5.Action;

/** Writes the statements of a region that do not jump. */
final class StatementCode {
  final RegisterCode registers;
  final BitCode bits;
  final WordCode words;
  final Expression machine;

  private final RegionClass out;
  private final Machine m;
  private final MemoryCode memory;

  StatementCode(RegionClass out, Machine m) {
    this.out = out;
    this.m = m;
    machine = out.constant(Machine.class, m);
    registers = new RegisterCode(out);
    memory = new MemoryCode(out, m.ram);
    bits = new BitCode(out, memory);
    words = new WordCode(out, bits);
  }

  void row(RegionPart.Sequence row) {
    FastSequence rest = row.sequence();
    for (Statement s : row.members()) {
      long form = rest.forms()[rest.first()];
      rest = rest.rest();
      int kind = FastForm.kind(form);
      if (kind == FastForm.OPEN && rest.closes() > 0) {
        bits.open(s.action);
      } else if (kind == FastForm.CLOSE && bits.hasOpenBracket()) {
        bits.close();
      } else if (kind == FastForm.OPEN || kind == FastForm.CLOSE) {
        registers.delegate(machine, s);
        bits.forgetChain();
      } else {
        plain(s, form);
      }
    }
  }

  private void plain(Statement s, long form) {
    switch (FastForm.kind(form)) {
      case FastForm.SCAN, FastForm.STORE_BIT -> binary(s, form);
      case FastForm.LOAD_CONSTANT -> words.load(Expression.of(s.value));
      case FastForm.LOAD_BYTE, FastForm.LOAD_WORD, FastForm.LOAD_DOUBLE ->
          load(form, s.location.bytes());
      case FastForm.TRANSFER_BYTE, FastForm.TRANSFER_WORD, FastForm.TRANSFER_DOUBLE -> {
        int bytes = s.location.bytes();
        memory.write(form, bytes, bytes > 2 ? JvmLocal.accumulator(0) : JvmLocal.LOW1);
        out.set(JvmLocal.OS, 0);
      }
      case FastForm.START_TIMER -> startTimer(s, FastForm.variant(form));
      default -> words.compute(form);
    }
  }

  private void load(long form, int bytes) {
    if (bytes > 2) {
      words.load(memory.read(form, bytes));
    } else {
      words.loadWord(memory.read(form, bytes));
    }
  }

  private void startTimer(Statement s, int kind) {
    long cell = FastForm.at(s.location.offset());
    out.set(
        JvmLocal.RESULT,
        Expression.call(
            Timers.class,
            "afterStart",
            out.constant(int[].class, m.timers.ticks),
            Expression.of(kind),
            Expression.of(s.value),
            memory.read(cell, 2),
            JvmLocal.RLO,
            JvmLocal.LOW1));
    memory.write(cell, 2, JvmLocal.RESULT);
    bits.endChain();
  }

  private void binary(Statement s, long form) {
    if (s.action == Action.OR_GROUP) {
      bits.orGroup();
    } else if (s.location != null) {
      int bit = Integer.numberOfTrailingZeros(FastForm.mask(form));
      bits.access(s.action, MemoryCode.offset(form, 0), Expression.of(bit));
    }
  }

  /** Adds the time of the actual operand, or goes to {@code exit} with nothing changed. */
  void formal(Statement s, Function<Action, ActualOperands> tables, Label exit) {
    JvmLocal word = JvmLocal.RESULT;
    out.set(word, helper("word", machine, JvmLocal.FRAME, Expression.of(s.value)));
    out.jumpIf(word, Opcodes.IFLT, exit);
    if (s.action == Action.LOAD_FORMAL_WORD) {
      words.load(word);
      return;
    }
    Expression table = out.constant(ActualOperands.class, tables.apply(s.action));
    out.set(JvmLocal.ACTUAL, helper("describe", table, word, JvmLocal.FRAME));
    out.jumpIf(JvmLocal.ACTUAL, Opcodes.IFLT, exit);
    out.set(JvmLocal.NANOS, JvmLocal.NANOS.plus(helper("nanos", table, word)));
    out.set(JvmLocal.ADDRESS, helper("offset", JvmLocal.ACTUAL, JvmLocal.DATA));
    if (s.action == Action.LOAD) {
      words.load(helper("load", out.constant(Ram.class, m.ram), JvmLocal.ADDRESS, JvmLocal.ACTUAL));
    } else if (s.action == Action.TRANSFER) {
      Expression ram = out.constant(Ram.class, m.ram);
      out.call(
          ActualOperands.class,
          "transfer",
          ram,
          JvmLocal.ADDRESS,
          JvmLocal.ACTUAL,
          JvmLocal.accumulator(0));
      out.set(JvmLocal.OS, 0);
    } else {
      bits.access(s.action, JvmLocal.ADDRESS, JvmLocal.ACTUAL.and(7));
    }
  }

  private static Expression helper(String name, Expression... arguments) {
    return Expression.call(ActualOperands.class, name, arguments);
  }
}
