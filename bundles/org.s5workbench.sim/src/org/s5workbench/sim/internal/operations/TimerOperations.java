package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Timers;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** Starting timers, counting, and FR. */
final class TimerOperations {
  private TimerOperations() {}

  static void define(InstructionSet ops) {
    ops.define(Action.START_PULSE, start(Timers.PULSE));
    ops.define(Action.START_EXTENDED_PULSE, start(Timers.EXTENDED_PULSE));
    ops.define(Action.START_ON_DELAY, start(Timers.ON_DELAY));
    ops.define(Action.START_STORED_ON_DELAY, start(Timers.STORED_ON_DELAY));
    ops.define(Action.START_OFF_DELAY, start(Timers.OFF_DELAY));
    ops.define(Action.COUNT_UP, endingChain((m, r, s) -> m.counters.up(s.value, r.rlo())));
    ops.define(Action.COUNT_DOWN, endingChain((m, r, s) -> m.counters.down(s.value, r.rlo())));
    ops.define(Action.ENABLE, endingChain(TimerOperations::enable));
  }

  private static Semantics start(int kind) {
    return endingChain((m, r, s) -> m.timers.start(kind, s.value, Status.rlo(r.status), r.accu1));
  }

  private static void enable(Machine m, Level r, Statement s) {
    if (s.area == Area.T) {
      m.timers.enable(s.value, r.rlo());
    } else {
      m.counters.enable(s.value, r.rlo());
    }
  }

  private static Semantics endingChain(Semantics operation) {
    return (m, r, s) -> {
      operation.execute(m, r, s);
      r.status = Status.endChain(r.status);
    };
  }
}
