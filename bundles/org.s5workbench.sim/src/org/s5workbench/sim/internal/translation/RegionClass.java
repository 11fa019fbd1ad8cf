package org.s5workbench.sim.internal.translation;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.machine.Level;

/** The hidden class of one region while it is being written. The JVM unloads it with the region. */
final class RegionClass {
  private static final String NAME = Type.getInternalName(RegionClass.class) + "$Generated";
  private static final String HANDLES = Type.getInternalName(MethodHandles.class);
  private static final String LOOKUP = Type.getDescriptor(MethodHandles.Lookup.class);

  final MethodVisitor code;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor initializer;
  private final List<Object> constants = new ArrayList<>();

  RegionClass() {
    String object = Type.getInternalName(Object.class);
    String[] body = {Type.getInternalName(Region.Body.class)};
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, object, body);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
    end(constructor);
    initializer = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    String run =
        Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Level.class), Type.LONG_TYPE);
    code = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", run, null, null);
  }

  /** An object as a static final field, which the JVM's compiler takes for a constant. */
  <T> Expression constant(Class<T> type, T value) {
    String field = "constant" + constants.size();
    String descriptor = Type.getDescriptor(type);
    writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, descriptor, null, null);
    initializer.visitMethodInsn(Opcodes.INVOKESTATIC, HANDLES, "lookup", "()" + LOOKUP, false);
    initializer.visitLdcInsn(ConstantDescs.DEFAULT_NAME);
    initializer.visitLdcInsn(Type.getType(type));
    initializer.visitLdcInsn(constants.size());
    initializer.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        HANDLES,
        "classDataAt",
        "(" + LOOKUP + "Ljava/lang/String;Ljava/lang/Class;I)Ljava/lang/Object;",
        false);
    initializer.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
    initializer.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field, descriptor);
    constants.add(value);
    return target -> target.visitFieldInsn(Opcodes.GETSTATIC, NAME, field, descriptor);
  }

  void set(JvmLocal local, Expression value) {
    set(local.slot(), value);
  }

  void set(JvmLocal local, int value) {
    set(local, Expression.of(value));
  }

  void set(int slot, Expression value) {
    value.emit(code);
    code.visitVarInsn(Opcodes.ISTORE, slot);
  }

  /** Calls a method that gives nothing. */
  void call(Class<?> owner, String name, Expression... arguments) {
    Expression.call(owner, name, arguments).emit(code);
  }

  /** {@code comparison} is one with zero, such as {@link Opcodes#IFEQ}. */
  void jumpIf(Expression value, int comparison, Label target) {
    value.emit(code);
    code.visitJumpInsn(comparison, target);
  }

  /** The bytes of code so far. */
  int size() {
    var here = new Label();
    code.visitLabel(here);
    return here.getOffset();
  }

  Region.Body define() {
    end(code);
    end(initializer);
    try {
      return (Region.Body)
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants, true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a translated region cannot be loaded", e);
    }
  }

  private static void end(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
