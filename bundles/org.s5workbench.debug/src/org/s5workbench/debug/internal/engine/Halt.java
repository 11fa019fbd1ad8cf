package org.s5workbench.debug.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.StopReport;

/**
 * Why and where the rack stands still.
 *
 * @param cpu the one that made all halt
 * @param owners the breakpoints and watchpoints that were hit
 * @param note what else the user must know, or empty
 */
public record Halt(int cpu, Reason reason, List<Object> owners, String note, List<CpuState> cpus) {
  /** What made the rack halt. */
  public enum Reason {
    REQUEST,
    STEP,
    BREAKPOINT,
    /** A CPU has met an error, and goes on from it. */
    ERROR,
    STOP
  }

  /**
   * @param stack innermost first; empty while the CPU runs no block
   * @param trouble why it is in STOP, or the error that it has just met
   */
  public record CpuState(List<Frame> stack, Optional<StopReport> trouble) {
    static CpuState of(Cpu cpu, Optional<StopReport> trouble) {
      List<Frame> stack = new ArrayList<>(cpu.blockStack());
      if (trouble.isPresent()) {
        // The block stack may tell of the statement that would be next, not of the failed one.
        Optional<Place> place = trouble.get().place();
        if (place.isEmpty()) {
          stack.clear();
        } else if (!stack.isEmpty() && stack.get(0).place().block().equals(place.get().block())) {
          stack.set(0, at(place.get(), stack.get(0)));
        }
      }
      return new CpuState(List.copyOf(stack), trouble);
    }

    private static Frame at(Place place, Frame frame) {
      return new Frame(
          place, frame.level(), frame.dataBlock(), frame.actualWords(), frame.returnAddress());
    }
  }

  static Halt of(Rack rack, Cpu cpu, Reason reason, List<Object> owners, String note) {
    // Some blocks run in STOP; a halt in one of them is not about the stop.
    Cpu running = reason == Reason.STOP ? null : cpu;
    List<CpuState> states =
        states(rack, each -> each == running ? Optional.empty() : each.stopReport());
    return new Halt(cpu.index(), reason, owners, note, states);
  }

  static Halt onError(Rack rack, Cpu cpu, List<Object> owners, StopReport error) {
    List<CpuState> states =
        states(rack, each -> each == cpu ? Optional.of(error) : each.stopReport());
    return new Halt(cpu.index(), Reason.ERROR, owners, "", states);
  }

  Halt noting(String newNote) {
    return new Halt(cpu, reason, owners, newNote, cpus);
  }

  private static List<CpuState> states(Rack rack, Function<Cpu, Optional<StopReport>> trouble) {
    return rack.cpus().stream().map(cpu -> CpuState.of(cpu, trouble.apply(cpu))).toList();
  }
}
