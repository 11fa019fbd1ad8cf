package org.s5workbench.sim.internal.translation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.s5workbench.step5.Action;

/** Writes binary logic, as {@code Logic} and {@code BitTable} define it. */
final class BitCode {
  private static final List<JvmLocal> KEPT_BY_BRACKET =
      List.of(JvmLocal.ERAB, JvmLocal.RLO, JvmLocal.OR);

  private final RegionClass out;
  private final MemoryCode memory;

  /** The brackets that are kept in locals, innermost first. */
  private final Deque<Action> brackets = new ArrayDeque<>();

  /** Whether ERAB is known to be 0 where the next code is written. */
  private boolean chainEnded;

  BitCode(RegionClass out, MemoryCode memory) {
    this.out = out;
    this.memory = memory;
  }

  /** A scan, S, R or = of one bit of the byte at an offset. */
  void access(Action action, Expression offset, Expression bit) {
    Expression cell = memory.byteAt(offset);
    Expression state = cell.right(bit).and(1);
    switch (action) {
      case AND, AND_NOT, OR, OR_NOT -> {
        out.set(JvmLocal.STA, state);
        boolean negated = action == Action.AND_NOT || action == Action.OR_NOT;
        combine(
            action == Action.AND || action == Action.AND_NOT,
            negated ? JvmLocal.STA.not() : JvmLocal.STA);
      }
      case SET -> command(offset, state.or(JvmLocal.RLO), cell.or(JvmLocal.RLO.left(bit)));
      case ASSIGN ->
          command(
              offset,
              JvmLocal.RLO,
              without(cell, Expression.of(1), bit).or(JvmLocal.RLO.left(bit)));
      default -> command(offset, state.and(JvmLocal.RLO.not()), without(cell, JvmLocal.RLO, bit));
    }
  }

  private static Expression without(Expression cell, Expression value, Expression bit) {
    return cell.and(value.left(bit).xor(Expression.of(-1)));
  }

  private void command(Expression offset, Expression state, Expression cell) {
    out.set(JvmLocal.STA, state);
    memory.setByte(offset, cell);
    endChain();
  }

  private void combine(boolean and, Expression value) {
    if (and) {
      Expression anded = chainEnded ? value : JvmLocal.RLO.or(JvmLocal.ERAB.not()).and(value);
      out.set(JvmLocal.RLO, anded.or(JvmLocal.OR));
      out.set(JvmLocal.ERAB, 1);
      forgetChain();
    } else {
      setResult(chain().or(value));
    }
  }

  void setResult(Expression rlo) {
    out.set(JvmLocal.RLO, rlo);
    out.set(JvmLocal.OR, 0);
    out.set(JvmLocal.ERAB, 1);
    forgetChain();
  }

  /** Call this where ERAB is no longer known: at a jump target, or after other code has run. */
  void forgetChain() {
    chainEnded = false;
  }

  void orGroup() {
    out.set(JvmLocal.OR, chain());
    out.set(JvmLocal.ERAB, 0);
    chainEnded = true;
  }

  void endChain() {
    out.set(JvmLocal.OR, 0);
    out.set(JvmLocal.ERAB, 0);
    chainEnded = true;
  }

  private static Expression chain() {
    return JvmLocal.RLO.and(JvmLocal.ERAB).or(JvmLocal.OR);
  }

  /** Opens a bracket that is closed in the same sequence. */
  void open(Action kind) {
    KEPT_BY_BRACKET.forEach(local -> out.set(slotOf(local), local));
    brackets.push(kind);
    endChain();
  }

  boolean hasOpenBracket() {
    return !brackets.isEmpty();
  }

  void close() {
    Action kind = brackets.pop();
    out.set(JvmLocal.RESULT, JvmLocal.RLO);
    KEPT_BY_BRACKET.forEach(local -> out.set(local, JvmLocal.inSlot(slotOf(local))));
    forgetChain();
    combine(kind == Action.AND_OPEN, JvmLocal.RESULT);
  }

  private int slotOf(JvmLocal kept) {
    return JvmLocal.FIRST_FREE_SLOT
        + KEPT_BY_BRACKET.size() * brackets.size()
        + KEPT_BY_BRACKET.indexOf(kept);
  }
}
