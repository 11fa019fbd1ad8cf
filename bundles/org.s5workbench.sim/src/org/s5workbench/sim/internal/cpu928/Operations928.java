package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.operations.DataBlockOperations;
import org.s5workbench.sim.internal.operations.JumpOperations;
import org.s5workbench.sim.internal.operations.StandardOperations;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** The operations that the CPUs 928 and 928B execute in their own way. */
final class Operations928 {

  private static final int HEADER_TOO_SHORT = 0x1A2A;

  private Operations928() {}

  static InstructionSet create() {
    return StandardOperations.create()
        .replace(Action.STOP, standard -> (m, r, s) -> m.report(Fault.STOP_AT_ONCE, 0))
        .replace(Action.CALL, Operations928::call)
        .replace(Action.CALL_IF, Operations928::call)
        .replace(Action.OPEN_DB, Operations928::open)
        .replace(Action.OPEN_DX, Operations928::open)
        .replace(Action.GENERATE_DB, standard -> unlessReserved(Operations928::generate))
        .replace(Action.GENERATE_DX, standard -> unlessReserved(Operations928::generate))
        .replace(
            Action.DISABLE_INTERRUPTS,
            standard -> (m, r, s) -> InterruptMask.disableProcess(m, true))
        .replace(
            Action.ENABLE_INTERRUPTS,
            standard -> (m, r, s) -> InterruptMask.disableProcess(m, false))
        .replace(Action.LOAD_REGISTER, Operations928::ifRegisterExists)
        .replace(Action.TRANSFER_REGISTER, Operations928::ifRegisterExists)
        .replace(Action.COPY_BYTES, standard -> (m, r, s) -> FieldTransfers928.copy(m, r, s.value))
        .replace(
            Action.COPY_WORDS, standard -> (m, r, s) -> FieldTransfers928.copy(m, r, 2 * s.value))
        .replace(Action.ACCU_TO_SAC, standard -> (m, r, s) -> jump(m, r.accu1))
        .replace(Action.BR_TO_SAC, standard -> (m, r, s) -> jump(m, r.br))
        // The BR register has 32 bits, although an address has only 16.
        .replace(Action.ACCU_TO_BR, standard -> (m, r, s) -> r.br = r.accu1)
        .replace(Action.ADD_TO_BR, standard -> (m, r, s) -> r.br += s.signed);
  }

  /** The call of a special function is an operation like any other, and no block boundary. */
  private static Semantics call(Semantics standard) {
    return (m, r, s) -> {
      if (s.area != Area.OB
          || s.value <= Architecture928.LAST_USER_BLOCK
          || s.action == Action.CALL_IF && !r.rlo()) {
        standard.execute(m, r, s);
        return;
      }
      IntegralBlock function = m.integralBlocks.get(s.block);
      if (function != null) {
        // A function's time includes that of its call.
        m.now -= s.nanos;
        function.call(m, r);
      } else if (m.architecture.profile.integralBlocks().contains(s.block)) {
        standard.execute(m, r, s);
      } else {
        m.report(Fault.NO_SUCH_FUNCTION, s.value, s.block);
      }
    };
  }

  private static Semantics open(Semantics standard) {
    return unlessReserved(
        (m, r, s) -> {
          int body = m.blocks.body(s.block);
          if (m.blocks.hasBrokenHeader(s.block)) {
            throw FunctionError.of(
                m, HEADER_TOO_SHORT, "the length in the block's header is below 5");
          }
          standard.execute(m, r, s);
          if (m.blocks.isReadOnly(body)) {
            // Writes through a window are checked, and so undone in the EPROM.
            m.stack.frame.setWindow(body, m.blocks.bodyWords(body));
          }
        });
  }

  /** The step address counter has 15 bits. */
  private static void jump(Machine m, int address) {
    JumpOperations.jumpTo(m, address & Architecture928.SUBMODULE.last());
  }

  private static void generate(Machine m, Level r, Statement s) {
    DataBlockOperations.generateIn(ShiftRegisters.freeDataRam(m), m, r, s);
  }

  private static Semantics unlessReserved(Semantics operation) {
    return (m, r, s) -> {
      if (s.value < m.architecture.profile.range(s.area).orElseThrow().first()) {
        m.report(Fault.DATA_BLOCK_RESERVED, s.value, s.block);
      } else {
        operation.execute(m, r, s);
      }
    };
  }

  private static Semantics ifRegisterExists(Semantics standard) {
    return (m, r, s) -> {
      if (m.dialect.registers.containsKey(s.value)) {
        standard.execute(m, r, s);
      }
    };
  }
}
