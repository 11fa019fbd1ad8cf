package org.s5workbench.sim.internal.translation;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.machine.Level;

/**
 * The local variables of a region. Each status bit has its own, as 0 or 1, so that the JVM's
 * compiler can fold those that are known and drop those that nothing reads.
 */
enum JvmLocal implements Expression {
  /** Only the low word of LOW and the high word of HIGH count, so 16-bit work needs no masks. */
  LOW1,
  LOW2,
  LOW3,
  LOW4,
  HIGH1,
  HIGH2,
  HIGH3,
  HIGH4,
  ERAB,
  RLO,
  STA,
  OR,
  OS,
  OV,
  /** CC 1 and CC 0, in their places in the status. */
  CC,
  /** The offset of DW 0. */
  DATA,
  /** How many data words may be used. */
  WORDS,
  /** The depth of the call stack when the region was entered. */
  DEPTH,
  /** The time, and below it the statements, that are not yet added to those of the machine. */
  NANOS,
  STATEMENTS,
  /** The offset of the statement that the interpreter goes on with. */
  NEXT,
  /** The offset of a formal operand's actual one. */
  ADDRESS,
  /** The same operand as {@link ActualOperands} describes it. */
  ACTUAL,
  RESULT;

  /** From bit 0 of the status up. */
  static final List<JvmLocal> STATUS_BITS = List.of(ERAB, RLO, STA, OR, OS, OV);

  static final List<JvmLocal> LOW_WORDS = List.of(LOW1, LOW2, LOW3, LOW4);
  static final List<JvmLocal> HIGH_WORDS = List.of(HIGH1, HIGH2, HIGH3, HIGH4);

  // The arguments of Region.Body.run
  static final Expression LEVEL = code -> code.visitVarInsn(Opcodes.ALOAD, 1);
  static final Expression LATEST = code -> code.visitVarInsn(Opcodes.LLOAD, 2);

  static final int FRAME_SLOT = 4;
  static final Expression FRAME = code -> code.visitVarInsn(Opcodes.ALOAD, FRAME_SLOT);

  static final int FIRST_FREE_SLOT = RESULT.slot() + 1;

  /** All 32 bits; {@code index} counts from 0. */
  static Expression accumulator(int index) {
    return Expression.call(Level.class, "low", HIGH_WORDS.get(index), LOW_WORDS.get(index));
  }

  static Expression inSlot(int slot) {
    return code -> code.visitVarInsn(Opcodes.ILOAD, slot);
  }

  int slot() {
    return FRAME_SLOT + 1 + ordinal();
  }

  @Override
  public void emit(MethodVisitor code) {
    code.visitVarInsn(Opcodes.ILOAD, slot());
  }
}
