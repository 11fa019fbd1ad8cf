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
    out.set(Local.HIGH1, Local.LOW1);
  }

  /** Of a value that has no more than 16 bits. */
  void loadWord(Expression value) {
    push(value);
    out.set(Local.HIGH1, 0);
  }

  private void push(Expression value) {
    out.set(Local.LOW2, Local.LOW1);
    out.set(Local.HIGH2, Local.HIGH1);
    out.set(Local.LOW1, value);
  }

  void compute(long form) {
    Expression left = Local.LOW2.signed();
    Expression right = Local.LOW1.signed();
    Expression word = Local.LOW1.and(0xFFFF);
    int variant = FastForm.variant(form);
    switch (FastForm.kind(form)) {
      case FastForm.ADD -> sum(left.plus(right), variant != 0);
      case FastForm.SUBTRACT -> sum(left.minus(right), variant != 0);
      case FastForm.AND_WORD -> logic(Local.LOW2.and(Local.LOW1));
      case FastForm.OR_WORD -> logic(Local.LOW2.or(Local.LOW1));
      case FastForm.XOR_WORD -> logic(Local.LOW2.xor(Local.LOW1));
      case FastForm.SHIFT_LEFT -> shift(word.left(variant), word.left(variant).right(9));
      case FastForm.SHIFT_RIGHT -> shift(word.right(variant), word.left(8).right(variant));
      default -> compare(left, right, variant);
    }
    if ((FastForm.mask(form) & Status.OV) != 0) {
      out.set(Local.OV, 0);
    }
    if ((FastForm.mask(form) & Status.OS) != 0) {
      out.set(Local.OS, 0);
    }
  }

  /** From bit 0, {@code outcomes} names those that give an RLO of 1: greater, less, equal. */
  private void compare(Expression left, Expression right, int outcomes) {
    out.set(Local.CC, sign(left.minus(right)));
    boolean equal = (outcomes & 0b100) != 0;
    int unequal = equal ? ~outcomes : outcomes;
    Expression greater = (unequal & 0b01) == 0 ? Expression.of(0) : right.minus(left);
    Expression less = (unequal & 0b10) == 0 ? Expression.of(0) : left.minus(right);
    Expression met = greater.or(less).with(Expression.of(Integer.SIZE - 1), Opcodes.IUSHR);
    bits.setResult(equal ? met.not() : met);
  }

  private void sum(Expression exact, boolean drops) {
    out.set(Local.RESULT, exact);
    out.set(Local.CC, sign(Local.RESULT.signed()));
    out.set(Local.OV, Local.RESULT.plus(0x8000).right(16).and(1));
    out.set(Local.OS, Local.OS.or(Local.OV));
    out.set(Local.LOW1, Local.RESULT);
    if (drops) {
      out.set(Local.LOW2, Local.LOW3);
      out.set(Local.LOW3, Local.LOW4);
    }
  }

  private void logic(Expression result) {
    out.set(Local.LOW1, result);
    out.set(Local.CC, sign(Local.LOW1.and(0xFFFF)));
  }

  /** {@code lastOut} has the last bit that is shifted out in the place of CC 1. */
  private void shift(Expression result, Expression lastOut) {
    out.set(Local.CC, lastOut.and(Status.CC1));
    out.set(Local.LOW1, result);
  }

  private static Expression sign(Expression value) {
    return Expression.call(Status.class, "sign", value);
  }
}
