package org.s5workbench.sim.internal.cpu948;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ErrorTable;

/** Calls the error OBs of the CPU 948 (sections 5.5 and 5.6). */
final class ErrorLevels948 {
  /** The bits of the interrupt mask that hold an error back (table 3-28). */
  private static final Map<String, Integer> MASK_BITS =
      Map.of("ZYK", 2, "PARE", 3, "ADF", 4, "QVZ", 5, "SUF", 10, "TRAF", 11, "KDB", 13, "KB", 14);

  private final Cpu948 cpu;
  private final Machine m;

  /** The first error of each cause that SIM keeps waiting. */
  private final List<FaultEvent> masked = new ArrayList<>();

  ErrorLevels948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  void reset() {
    masked.clear();
  }

  void react(FaultEvent event) {
    if (cpu.mode() != Mode.RUN || !isMasked(event)) {
      handle(event);
    } else if (masked.stream().noneMatch(waiting -> cause(waiting).equals(cause(event)))) {
      masked.add(event);
    }
  }

  /** Raises a waiting error that is no longer masked; false if there is none. */
  boolean releaseMasked() {
    for (int i = 0; i < masked.size(); i++) {
      if (!isMasked(masked.get(i))) {
        m.raise(masked.remove(i));
        return true;
      }
    }
    return false;
  }

  private boolean isMasked(FaultEvent event) {
    Integer bit = MASK_BITS.get(cause(event));
    return bit != null && (m.interruptMask >> bit & 1) == 0;
  }

  private String cause(FaultEvent event) {
    return cpu.errors.of(event.fault()).cause();
  }

  private void handle(FaultEvent event) {
    ErrorTable.Reaction reaction = cpu.errors.of(event.fault());
    Errors948.note(m, m.stack, event);
    cpu.bits.markError(reaction.cause());
    if (cpu.mode() == Mode.STOP) {
      cpu.softStop.react(event);
    } else if (event.fault() == Fault.CYCLE_TIME && m.stack.isServing(reaction.block())) {
      cpu.halt(event);
    } else if (overflow(reaction)) {
      cpu.halt(FaultEvent.of(Fault.LEVEL_STACK, 0, Errors948.NESTING));
    } else if (isLoaded(reaction) && m.stack.isFull()) {
      cpu.halt(FaultEvent.of(Fault.BLOCK_STACK, 0, m.dialect.nesting));
    } else if (!nest(event) && reaction.stops()) {
      cpu.halt(event);
    }
  }

  /** Whether the ISTACK has no room for this error's OB. */
  boolean overflow(ErrorTable.Reaction reaction) {
    return isLoaded(reaction) && m.stack.errorLevels() >= Errors948.NESTING;
  }

  private boolean isLoaded(ErrorTable.Reaction reaction) {
    return reaction.block() != ErrorTable.NO_BLOCK
        && m.blocks.hasOrganizationBlock(reaction.block());
  }

  /** False if the error's OB is not loaded. */
  boolean nest(FaultEvent event) {
    ErrorTable.Reaction reaction = cpu.errors.of(event.fault());
    boolean called = cpu.callErrorBlock(event, reaction.cause(), reaction.block());
    if (called) {
      m.stack.inheritData();
      m.stack.level.accu1 =
          switch (event.fault()) {
            case COLLISION, CLOCK_HELD -> event.value();
            case CODE_CHANGED -> SelfTest948.chosen(m);
            default -> 0;
          };
    }
    return called;
  }
}
