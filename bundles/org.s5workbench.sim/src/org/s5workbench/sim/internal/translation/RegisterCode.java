package org.s5workbench.sim.internal.translation;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;

/** Writes the code that moves the registers between a region's locals and the {@link Level}. */
final class RegisterCode {
  private static final String LEVEL = Type.getInternalName(Level.class);
  private static final String STATUS = "status";

  private final RegionClass out;

  RegisterCode(RegionClass out) {
    this.out = out;
  }

  void fetch() {
    for (int i = 0; i < JvmLocal.LOW_WORDS.size(); i++) {
      out.set(JvmLocal.LOW_WORDS.get(i), read(fieldOf(i)));
      out.set(JvmLocal.HIGH_WORDS.get(i), JvmLocal.LOW_WORDS.get(i));
    }
    fetchStatus();
  }

  private void fetchStatus() {
    out.set(JvmLocal.RESULT, read(STATUS));
    for (int bit = 0; bit < JvmLocal.STATUS_BITS.size(); bit++) {
      out.set(JvmLocal.STATUS_BITS.get(bit), JvmLocal.RESULT.right(bit).and(1));
    }
    out.set(JvmLocal.CC, JvmLocal.RESULT.and(Status.CC));
  }

  void store() {
    storeAccumulators();
    storeStatus();
  }

  void storeAccumulators() {
    for (int i = 0; i < JvmLocal.LOW_WORDS.size(); i++) {
      write(fieldOf(i), JvmLocal.accumulator(i));
    }
  }

  private void storeStatus() {
    Expression status = JvmLocal.CC;
    for (int bit = 0; bit < JvmLocal.STATUS_BITS.size(); bit++) {
      status = status.or(JvmLocal.STATUS_BITS.get(bit).left(bit));
    }
    write(STATUS, status);
  }

  /** Lets the interpreter's semantics execute a statement. */
  void delegate(Expression machine, Statement s) {
    store();
    execute(machine, s);
    fetch();
  }

  /** The same for one that neither uses the accumulators nor fails; they stay in locals. */
  void delegateWithStatus(Expression machine, Statement s) {
    storeStatus();
    execute(machine, s);
    fetchStatus();
  }

  private void execute(Expression machine, Statement s) {
    Expression semantics = out.constant(Semantics.class, s.semantics);
    out.call(
        Semantics.class,
        "execute",
        semantics,
        machine,
        JvmLocal.LEVEL,
        out.constant(Statement.class, s));
  }

  private static String fieldOf(int accumulator) {
    return "accu" + (accumulator + 1);
  }

  private static Expression read(String field) {
    return code -> {
      JvmLocal.LEVEL.emit(code);
      code.visitFieldInsn(Opcodes.GETFIELD, LEVEL, field, "I");
    };
  }

  private void write(String field, Expression value) {
    JvmLocal.LEVEL.emit(out.code);
    value.emit(out.code);
    out.code.visitFieldInsn(Opcodes.PUTFIELD, LEVEL, field, "I");
  }
}
