package org.s5workbench.sim.internal.translation;

import org.objectweb.asm.Opcodes;
import org.s5workbench.sim.internal.interpreter.FastForm;
import org.s5workbench.sim.internal.memory.Ram;

/** Writes accesses to the {@link Ram}. They go byte by byte, which the JVM can forward to loads. */
final class MemoryCode {
  private final RegionClass out;
  private final Expression bytes;

  MemoryCode(RegionClass out, Ram ram) {
    this.out = out;
    this.bytes = out.constant(byte[].class, ram.bytes);
  }

  /** The offset of a byte of the operand of a {@link FastForm}. */
  static Expression offset(long form, int index) {
    int offset = FastForm.value(form, 0) + index;
    return FastForm.isData(form) ? JvmLocal.DATA.plus(offset) : Expression.of(offset);
  }

  /** The byte is extended with its sign. */
  Expression byteAt(Expression offset) {
    return bytes.with(offset, Opcodes.BALOAD);
  }

  void setByte(Expression offset, Expression value) {
    bytes.emit(out.code);
    offset.with(value, Opcodes.BASTORE).emit(out.code);
  }

  Expression read(long form, int count) {
    Expression value = byteAt(offset(form, 0)).and(0xFF);
    for (int i = 1; i < count; i++) {
      value = value.left(Byte.SIZE).or(byteAt(offset(form, i)).and(0xFF));
    }
    return value;
  }

  void write(long form, int count, Expression value) {
    for (int i = 0; i < count; i++) {
      setByte(offset(form, i), value.right(Byte.SIZE * (count - 1 - i)));
    }
  }
}
