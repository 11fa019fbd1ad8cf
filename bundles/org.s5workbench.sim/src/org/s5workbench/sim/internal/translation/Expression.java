package org.s5workbench.sim.internal.translation;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** JVM code that leaves one value on the operand stack; an {@code int} unless said otherwise. */
@FunctionalInterface
interface Expression {
  void emit(MethodVisitor code);

  static Expression of(int constant) {
    return code -> {
      if (constant >= -1 && constant <= 5) {
        code.visitInsn(Opcodes.ICONST_0 + constant);
      } else if (constant == (short) constant) {
        code.visitIntInsn(Opcodes.SIPUSH, constant);
      } else {
        code.visitLdcInsn(constant);
      }
    };
  }

  /** Calls the only method of this name. The receiver, if it has one, is the first argument. */
  static Expression call(Class<?> owner, String name, Expression... arguments) {
    Method method =
        Arrays.stream(owner.getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow();
    int virtual = owner.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    int opcode = Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
    return code -> {
      Arrays.stream(arguments).forEach(argument -> argument.emit(code));
      code.visitMethodInsn(
          opcode,
          Type.getInternalName(owner),
          name,
          Type.getMethodDescriptor(method),
          owner.isInterface());
    };
  }

  default Expression and(Expression other) {
    return with(other, Opcodes.IAND);
  }

  default Expression and(int mask) {
    return and(of(mask));
  }

  default Expression or(Expression other) {
    return with(other, Opcodes.IOR);
  }

  default Expression xor(Expression other) {
    return with(other, Opcodes.IXOR);
  }

  /** The value must be 0 or 1. */
  default Expression not() {
    return xor(of(1));
  }

  default Expression plus(Expression other) {
    return with(other, Opcodes.IADD);
  }

  default Expression plus(int constant) {
    return constant == 0 ? this : plus(of(constant));
  }

  default Expression minus(Expression other) {
    return with(other, Opcodes.ISUB);
  }

  default Expression left(Expression bits) {
    return with(bits, Opcodes.ISHL);
  }

  default Expression left(int bits) {
    return bits == 0 ? this : left(of(bits));
  }

  default Expression right(Expression bits) {
    return with(bits, Opcodes.ISHR);
  }

  default Expression right(int bits) {
    return bits == 0 ? this : right(of(bits));
  }

  /** The low word, with its sign. */
  default Expression signed() {
    return code -> {
      emit(code);
      code.visitInsn(Opcodes.I2S);
    };
  }

  default Expression with(Expression other, int opcode) {
    return code -> {
      emit(code);
      other.emit(code);
      code.visitInsn(opcode);
    };
  }
}
