package org.s5workbench.debug.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.trace.TraceRecorder;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/**
 * The history and the trace of a rack, and whether the rack is in its past. For the simulator's
 * thread.
 */
final class Timeline {
  /** What the snapshots and the recorded actions may take. */
  private static final long HISTORY_BYTES = 64 << 20;

  final History history;
  final TimeTravel travel;
  final TraceRecorder recorder;
  private final HaltMonitor monitor;
  private volatile Optional<Duration> past = Optional.empty();

  Timeline(Rack rack, List<ProgramMap> programs, HaltMonitor monitor, Consumer<Halt> replay) {
    this.monitor = monitor;
    history = rack.record(HISTORY_BYTES);
    travel =
        new TimeTravel(
            rack,
            history,
            programs,
            monitor.probes,
            halt -> {
              monitor.watchpoints.muted = false;
              monitor.takeOver(true);
              replay.accept(halt);
            });
    recorder = new TraceRecorder(rack, TraceRecorder.MOST_CHANGES);
  }

  /** Any thread may ask. */
  Optional<Duration> past() {
    return past;
  }

  void noteHalt() {
    past = travel.distance();
  }

  void depart(Halt from, Destination destination) {
    recorder.reach();
    monitor.watchpoints.muted = true;
    travel.depart(from, destination);
  }

  void change(History.Action action) throws SimulationException {
    leaveRecording();
    monitor.watchpoints.muted = true;
    try {
      history.change(action);
    } finally {
      monitor.watchpoints.muted = false;
    }
  }

  void leaveRecording() {
    if (isReplaying()) {
      recorder.forgetFuture();
      monitor.forgetFuture();
    }
    travel.forgetPresent();
    past = Optional.empty();
  }

  boolean isReplaying() {
    return travel.isUnderWay() || travel.isInPast() || history.hasFuture();
  }
}
