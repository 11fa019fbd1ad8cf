package org.s5workbench.sim.internal.translation;

import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.interpreter.FastForm;

/** Writes the operations on the accumulators that have a {@link FastForm}. */
final class WordCode {
  private final RegionClass out;
  private final BitCode bits;

  WordCode(RegionClass out, BitCode bits) {
    this.out = out;
    this.bits = bits;
  }

  void load(Expression value) {
    push(value);
    out.set(JvmLocal.HIGH1, JvmLocal.LOW1);
  }

  /** The value must have no more than 16 bits. */
  void loadWord(Expression value) {
    push(value);
    out.set(JvmLocal.HIGH1, 0);
  }

  private void push(Expression value) {
    out.set(JvmLocal.LOW2, JvmLocal.LOW1);
    out.set(JvmLocal.HIGH2, JvmLocal.HIGH1);
    out.set(JvmLocal.LOW1, value);
  }

  void compute(long form) {
    Expression left = JvmLocal.LOW2.signed();
    Expression right = JvmLocal.LOW1.signed();
    Expression word = JvmLocal.LOW1.and(0xFFFF);
    int variant = FastForm.variant(form);
    switch (FastForm.kind(form)) {
      case FastForm.ADD -> sum(left.plus(right), variant != 0);
      case FastForm.SUBTRACT -> sum(left.minus(right), variant != 0);
      case FastForm.AND_WORD -> logic(JvmLocal.LOW2.and(JvmLocal.LOW1));
      case FastForm.OR_WORD -> logic(JvmLocal.LOW2.or(JvmLocal.LOW1));
      case FastForm.XOR_WORD -> logic(JvmLocal.LOW2.xor(JvmLocal.LOW1));
      case FastForm.SHIFT_LEFT -> shift(word.left(variant), word.left(variant).right(9));
      case FastForm.SHIFT_RIGHT -> shift(word.right(variant), word.left(8).right(variant));
      default -> compare(left, right, variant);
    }
    if ((FastForm.mask(form) & Status.OV) != 0) {
      out.set(JvmLocal.OV, 0);
    }
    if ((FastForm.mask(form) & Status.OS) != 0) {
      out.set(JvmLocal.OS, 0);
    }
  }

  /** From bit 0, {@code outcomes} names those that give an RLO of 1: greater, less, equal. */
  private void compare(Expression left, Expression right, int outcomes) {
    out.set(JvmLocal.CC, sign(left.minus(right)));
    boolean equal = (outcomes & 0b100) != 0;
    int unequal = equal ? ~outcomes : outcomes;
    Expression greater = (unequal & 0b01) == 0 ? Expression.of(0) : right.minus(left);
    Expression less = (unequal & 0b10) == 0 ? Expression.of(0) : left.minus(right);
    Expression met = greater.or(less).with(Expression.of(Integer.SIZE - 1), Opcodes.IUSHR);
    bits.setResult(equal ? met.not() : met);
  }

  private void sum(Expression exact, boolean drops) {
    out.set(JvmLocal.RESULT, exact);
    out.set(JvmLocal.CC, sign(JvmLocal.RESULT.signed()));
    out.set(JvmLocal.OV, JvmLocal.RESULT.plus(0x8000).right(16).and(1));
    out.set(JvmLocal.OS, JvmLocal.OS.or(JvmLocal.OV));
    out.set(JvmLocal.LOW1, JvmLocal.RESULT);
    if (drops) {
      out.set(JvmLocal.LOW2, JvmLocal.LOW3);
      out.set(JvmLocal.LOW3, JvmLocal.LOW4);
    }
  }

  private void logic(Expression result) {
    out.set(JvmLocal.LOW1, result);
    out.set(JvmLocal.CC, sign(JvmLocal.LOW1.and(0xFFFF)));
  }

  /** {@code lastOut} has the last bit that is shifted out in the place of CC 1. */
  private void shift(Expression result, Expression lastOut) {
    out.set(JvmLocal.CC, lastOut.and(Status.CC1));
    out.set(JvmLocal.LOW1, result);
  }

  private static Expression sign(Expression value) {
    return Expression.call(Status.class, "sign", value);
  }
}
