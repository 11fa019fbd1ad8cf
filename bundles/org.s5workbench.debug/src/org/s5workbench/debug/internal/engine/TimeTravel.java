package org.s5workbench.debug.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;

/** Takes a halted rack to another moment of its history. Lives on the simulator's thread. */
final class TimeTravel {
  private record Origin(long moment, Duration time, Halt halt) {}

  private final Rack rack;
  private final History history;
  private final List<ProgramMap> programs;
  private final Probes probes;
  private final Consumer<Halt> arrived;
  private Origin origin;
  private Origin present;
  private long lastTransfer = -1;
  private Destination destination;
  private ReplayToMoment replay;
  private volatile boolean cancelled;

  TimeTravel(
      Rack rack,
      History history,
      List<ProgramMap> programs,
      Probes probes,
      Consumer<Halt> arrived) {
    this.probes = probes;
    this.rack = rack;
    this.history = history;
    this.programs = programs;
    this.arrived = arrived;
  }

  boolean isUnderWay() {
    return destination != null || replay != null;
  }

  /** Whether the rack has been further than it is now. */
  boolean isInPast() {
    return present != null && rack.moment() < present.moment();
  }

  /** How far the present lies ahead. */
  Optional<Duration> distance() {
    return isInPast() ? Optional.of(present.time().minus(rack.time())) : Optional.empty();
  }

  void forgetPresent() {
    present = null;
  }

  /**
   * Notes a transfer. No step back may go behind it, since the listings would not match the code.
   */
  void blocksChanged() {
    lastTransfer = rack.moment();
  }

  /** From any thread: gives up a search that takes long. */
  void cancel() {
    cancelled = true;
  }

  /** Starts to move the rack from this halt to the destination. */
  void depart(Halt halt, Destination to) {
    cancelled = false;
    origin = new Origin(rack.moment(), rack.time(), halt);
    if (!isInPast()) {
      present = origin;
    }
    if (to instanceof Destination.Present) {
      // Forward without a jump, so that a trace has no gap.
      approach(
          present.moment(),
          () -> cancelled,
          () -> isInPast() ? stepEnd(halt.cpu(), "") : present.halt());
    } else {
      destination = to;
      rack.attach(null);
      rack.abort();
    }
  }

  /** Replays the next part of the history. Called while the CPU is not running. */
  void proceed() {
    if (destination != null) {
      Destination to = destination;
      search(to);
      destination = null;
    }
    ReplayToMoment expected = replay;
    expected.arriveIfDue();
    if (replay == expected && !history.replay()) {
      throw new IllegalStateException("the recording ends before the moment that was found in it");
    }
  }

  private void search(Destination to) {
    if (to instanceof Destination.PreviousStatement back) {
      goTo(
          back.cpu(),
          searchOn(back.cpu()).lastPoint(HistorySearch.Points.STATEMENTS, origin.moment()),
          "",
          "no earlier statement is recorded");
    } else if (to instanceof Destination.PreviousCycle back) {
      goTo(
          back.cpu(),
          searchOn(back.cpu()).lastPoint(HistorySearch.Points.CYCLE_ENDS, origin.moment()),
          "",
          "no earlier end of a cycle is recorded");
    } else if (to instanceof Destination.LastWrite back) {
      try {
        searchWrite(back.cpu(), back.variable());
      } catch (SimulationException e) {
        stay(e.getMessage());
      }
    }
  }

  private void searchWrite(int cpu, Variable variable) throws SimulationException {
    var words = new AccessText(programs.get(cpu), variable);
    Optional<Access> write = searchOn(cpu).lastWrite(variable, origin.moment());
    if (write.isEmpty()) {
      stay(words.neverWritten());
    } else {
      // What no statement of a listing has written is shown from the last halt before it.
      OptionalLong point =
          searchOn(cpu).lastPoint(HistorySearch.Points.BOTH, write.get().moment() + 1);
      goTo(
          cpu,
          point,
          words.ahead(write.get()),
          words.behind(write.get()) + ", before the first recorded statement");
    }
  }

  private HistorySearch searchOn(int cpu) {
    return new HistorySearch(rack, history, cpu, programs.get(cpu), () -> cancelled);
  }

  private void goTo(int cpu, OptionalLong moment, String note, String otherwise) {
    if (moment.isEmpty()) {
      stay(otherwise);
    } else if (moment.getAsLong() < lastTransfer) {
      stay("stepping back ends where blocks were last transferred");
    } else {
      jump(moment.getAsLong(), () -> stepEnd(cpu, note));
    }
  }

  private void stay(String reason) {
    Halt again = origin.halt().noting(cancelled ? "the search was given up" : reason);
    jump(origin.moment(), () -> again);
  }

  private void jump(long moment, Supplier<Halt> halt) {
    history.rewind(moment);
    probes.jumped();
    approach(moment, () -> false, halt);
  }

  private Halt stepEnd(int cpu, String note) {
    return Halt.of(rack, rack.cpu(cpu), Halt.Reason.STEP, List.of(), note);
  }

  private void approach(long moment, BooleanSupplier early, Supplier<Halt> halt) {
    replay =
        new ReplayToMoment(
            rack,
            moment,
            probes.replayProbes(),
            early,
            () -> {
              replay = null;
              arrived.accept(halt.get());
            });
    rack.attach(replay);
  }
}
