package org.s5workbench.sim.internal.operations;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Action;

/** The operations that talk to the system program, and the semaphores. */
final class ControlOperations {
  private ControlOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.NO_OPERATION, (m, r, s) -> {});
    ops.define(Action.DISPLAY, (m, r, s) -> {});
    ops.define(Action.STOP, ControlOperations::requestStop);
    ops.define(Action.STOP_NOW, (m, r, s) -> m.report(Fault.STOP_NOW, 0));
    ops.define(Action.STOP_HARD, (m, r, s) -> m.report(Fault.STOP_HARD, 0));
    ops.define(Action.DISABLE_INTERRUPTS, (m, r, s) -> m.interruptsDisabled = true);
    ops.define(
        Action.ENABLE_INTERRUPTS,
        (m, r, s) -> {
          m.interruptsDisabled = false;
          m.yieldTurn();
        });
    ops.define(
        Action.SET_INTERRUPT_MASK,
        (m, r, s) -> {
          m.interruptMask = r.accu1;
          m.yieldTurn();
        });
    ops.define(Action.LOAD_INTERRUPT_MASK, (m, r, s) -> r.load(m.interruptMask));
    ops.define(Action.DISABLE_ADDRESSING_ERROR, (m, r, s) -> m.addressingMonitored = false);
    ops.define(Action.ENABLE_ADDRESSING_ERROR, (m, r, s) -> m.addressingMonitored = true);
    ops.define(Action.DISABLE_OUTPUTS, (m, r, s) -> blockOutputs(m, r, true));
    ops.define(Action.ENABLE_OUTPUTS, (m, r, s) -> blockOutputs(m, r, false));
    ops.define(Action.SEMAPHORE_SET, (m, r, s) -> semaphore(m, r, s, slotId(m)));
    ops.define(Action.SEMAPHORE_RELEASE, (m, r, s) -> semaphore(m, r, s, 0));
  }

  /** What a CPU writes into a semaphore or busy byte that it holds. */
  static int slotId(Machine m) {
    return 1 << m.slot;
  }

  private static void requestStop(Machine m, Level r, Statement s) {
    if (m.stopRequest == null) {
      List<Place> path = new ArrayList<>(m.stack.path());
      path.set(0, new Place(m.stack.frame.code.id, m.stack.frame.current));
      m.stopRequest = path;
    }
  }

  private static void blockOutputs(Machine m, Level r, boolean blocked) {
    if (r.rlo()) {
      m.outputsBlocked = blocked;
    }
    r.status = Status.endChain(r.status);
  }

  private static void semaphore(Machine m, Level r, Statement s, int newHolder) {
    int address = Bus.SEMAPHORES_ADDRESS + s.value;
    int holder = m.memory.readBus(address, 1);
    boolean allowed = holder == 0 || holder == slotId(m);
    if (allowed) {
      m.memory.writeBus(address, 1, newHolder);
    }
    r.setCodes(allowed ? Status.CC1 : 0);
  }
}
