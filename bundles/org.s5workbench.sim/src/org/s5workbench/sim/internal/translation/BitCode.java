package org.s5workbench.sim.internal.translation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.s5workbench.step5.Action;

/** Writes binary logic, as {@code Logic} and {@code BitTable} define it. */
final class BitCode {
  private static final List<Local> KEPT_BY_BRACKET = List.of(Local.ERAB, Local.RLO, Local.OR);

  private final RegionClass out;
  private final Memory memory;

  /** The brackets that are kept in locals, innermost first. */
  private final Deque<Action> brackets = new ArrayDeque<>();

  /** Whether ERAB is known to be 0 where the next code is written. */
  private boolean chainEnded;

  BitCode(RegionClass out, Memory memory) {
    this.out = out;
    this.memory = memory;
  }

  /** A scan, S, R or = of one bit of the byte at an offset. */
  void access(Action action, Expression offset, Expression bit) {
    Expression cell = memory.byteAt(offset);
    Expression state = cell.right(bit).and(1);
    switch (action) {
      case AND, AND_NOT, OR, OR_NOT -> {
        out.set(Local.STA, state);
        boolean negated = action == Action.AND_NOT || action == Action.OR_NOT;
        combine(
            action == Action.AND || action == Action.AND_NOT,
            negated ? Local.STA.not() : Local.STA);
      }
      case SET -> command(offset, state.or(Local.RLO), cell.or(Local.RLO.left(bit)));
      case ASSIGN ->
          command(offset, Local.RLO, without(cell, Expression.of(1), bit).or(Local.RLO.left(bit)));
      default -> command(offset, state.and(Local.RLO.not()), without(cell, Local.RLO, bit));
    }
  }

  private static Expression without(Expression cell, Expression value, Expression bit) {
    return cell.and(value.left(bit).xor(Expression.of(-1)));
  }

  private void command(Expression offset, Expression state, Expression cell) {
    out.set(Local.STA, state);
    memory.setByte(offset, cell);
    endChain();
  }

  private void combine(boolean and, Expression value) {
    if (and) {
      Expression anded = chainEnded ? value : Local.RLO.or(Local.ERAB.not()).and(value);
      out.set(Local.RLO, anded.or(Local.OR));
      out.set(Local.ERAB, 1);
      forgetChain();
    } else {
      setResult(chain().or(value));
    }
  }

  void setResult(Expression rlo) {
    out.set(Local.RLO, rlo);
    out.set(Local.OR, 0);
    out.set(Local.ERAB, 1);
    forgetChain();
  }

  /** Where other code can lead, or has run. */
  void forgetChain() {
    chainEnded = false;
  }

  void orGroup() {
    out.set(Local.OR, chain());
    out.set(Local.ERAB, 0);
    chainEnded = true;
  }

  void endChain() {
    out.set(Local.OR, 0);
    out.set(Local.ERAB, 0);
    chainEnded = true;
  }

  private static Expression chain() {
    return Local.RLO.and(Local.ERAB).or(Local.OR);
  }

  /** Of a bracket that is closed in the same row. */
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
    out.set(Local.RESULT, Local.RLO);
    KEPT_BY_BRACKET.forEach(local -> out.set(local, Local.inSlot(slotOf(local))));
    forgetChain();
    combine(kind == Action.AND_OPEN, Local.RESULT);
  }

  private int slotOf(Local kept) {
    return Local.FIRST_FREE_SLOT
        + KEPT_BY_BRACKET.size() * brackets.size()
        + KEPT_BY_BRACKET.indexOf(kept);
  }
}
