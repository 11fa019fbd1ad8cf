package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.RegisterWord;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;

/** Moving registers to and from the address in ACCU 1, and among themselves. */
final class RegisterOperations {
  private RegisterOperations() {}

  static void define(InstructionSet ops) {
    ops.define(
        Action.LOAD_REGISTER, (m, r, s) -> set(m, r, named(m, s), m.memory.readWord(r.accu1)));
    ops.define(
        Action.TRANSFER_REGISTER, (m, r, s) -> m.memory.writeWord(r.accu1, get(m, r, named(m, s))));
    ops.define(Action.LOAD_REGISTER_DOUBLE, RegisterOperations::loadDouble);
    ops.define(Action.TRANSFER_REGISTER_DOUBLE, RegisterOperations::transferDouble);
    ops.define(Action.ACCU_TO_SAC, (m, r, s) -> JumpOperations.jumpTo(m, r.accu1));
    ops.define(Action.ACCU_TO_BR, (m, r, s) -> r.br = r.accu1 & m.map.addressMask());
    ops.define(Action.SAC_TO_ACCU, (m, r, s) -> r.accu1 = stepAddress(m));
    ops.define(Action.SAC_TO_BR, (m, r, s) -> r.br = stepAddress(m));
    ops.define(Action.BR_TO_ACCU, (m, r, s) -> r.accu1 = r.br);
    ops.define(Action.BR_TO_SAC, (m, r, s) -> JumpOperations.jumpTo(m, r.br));
  }

  private static int stepAddress(Machine m) {
    return m.stack.frame.code.address(m.stack.frame.next);
  }

  private static RegisterWord named(Machine m, Statement s) {
    RegisterWord register = m.dialect.registers.get(s.value);
    if (register == null) {
      throw m.fail(Fault.ILLEGAL_OPERAND, s.value, s);
    }
    return register;
  }

  private static int get(Machine m, Level r, RegisterWord register) {
    BlockFrame frame = m.stack.frame;
    return switch (register) {
      case ACCU1_HIGH -> r.accu1 >>> 16;
      case ACCU1_LOW -> r.accu1;
      case ACCU2_HIGH -> r.accu2 >>> 16;
      case ACCU2_LOW -> r.accu2;
      case ACCU3_HIGH -> r.accu3 >>> 16;
      case ACCU3_LOW -> r.accu3;
      case ACCU4_HIGH -> r.accu4 >>> 16;
      case ACCU4_LOW -> r.accu4;
      case BLOCK_STACK_POINTER -> m.stack.depth();
      case DBA -> frame.data == 0 ? 0 : m.blocks.entry(frame.data);
      case DBL -> frame.dataWords;
    };
  }

  private static void set(Machine m, Level r, RegisterWord register, int word) {
    BlockFrame frame = m.stack.frame;
    switch (register) {
      case ACCU1_HIGH -> r.accu1 = Level.low(word << 16, r.accu1);
      case ACCU1_LOW -> r.accu1 = Level.low(r.accu1, word);
      case ACCU2_HIGH -> r.accu2 = Level.low(word << 16, r.accu2);
      case ACCU2_LOW -> r.accu2 = Level.low(r.accu2, word);
      case ACCU3_HIGH -> r.accu3 = Level.low(word << 16, r.accu3);
      case ACCU3_LOW -> r.accu3 = Level.low(r.accu3, word);
      case ACCU4_HIGH -> r.accu4 = Level.low(word << 16, r.accu4);
      case ACCU4_LOW -> r.accu4 = Level.low(r.accu4, word);
      case DBA -> frame.setWindow(m.blocks.offsetOfEntry(word), frame.dataWords);
      case DBL -> frame.setWindow(frame.data, word);
      default -> m.notice("writing the block stack pointer is not simulated; it is left as it is");
    }
  }

  private static void loadDouble(Machine m, Level r, Statement s) {
    int value = m.memory.readDouble(r.accu1);
    switch (s.keyword()) {
      case "A1" -> r.accu1 = value;
      case "A2" -> r.accu2 = value;
      case "SA" -> JumpOperations.jumpTo(m, value);
      case "BR" -> r.br = value & m.map.addressMask();
      default -> m.notice("writing the BA register is not simulated; it is left as it is");
    }
  }

  private static void transferDouble(Machine m, Level r, Statement s) {
    int value =
        switch (s.keyword()) {
          case "A1" -> r.accu1;
          case "A2" -> r.accu2;
          case "SA" -> stepAddress(m);
          case "BR" -> r.br;
          default -> m.stack.returnAddress(m.stack.levelCount() - 1);
        };
    m.memory.writeDouble(r.accu1, value);
    r.status &= ~Status.OS;
  }
}
