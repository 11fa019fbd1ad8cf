package org.s5workbench.notation.trace;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Operand;

/**
 * Records each change of some signals when it is made, so a pulse within a cycle is kept too. For
 * the thread that runs the rack.
 */
public final class TraceRecorder {
  /** Of all signals together; a change takes 12 to 24 bytes. */
  public static final int MOST_CHANGES = 1_000_000;

  private record Tap(Track track, Observation observation) {}

  private final Rack rack;
  private final int mostChanges;
  private Map<Signal, Tap> taps = new LinkedHashMap<>();
  private int changes;
  private long end;

  public TraceRecorder(Rack rack, int mostChanges) {
    this.rack = rack;
    this.mostChanges = mostChanges;
  }

  /**
   * Sets the signals to record. Those that were chosen before keep their recording.
   *
   * @throws SimulationException if a CPU lacks an operand; the others are recorded all the same
   */
  public void choose(List<Signal> signals) throws SimulationException {
    Map<Signal, Tap> before = taps;
    taps = new LinkedHashMap<>();
    SimulationException refusal = null;
    for (Signal signal : new LinkedHashSet<>(signals)) {
      try {
        taps.put(signal, before.containsKey(signal) ? before.remove(signal) : tap(signal));
      } catch (SimulationException e) {
        refusal = e;
      }
    }
    before.values().forEach(tap -> tap.observation().close());
    count();
    if (refusal != null) {
      throw refusal;
    }
  }

  private Tap tap(Signal signal) throws SimulationException {
    var track = new Track(signal);
    Observation observation =
        rack.cpu(signal.cpu()).observe(signal.variable(), access -> accessed(track, access));
    sample(track);
    return new Tap(track, observation);
  }

  private void accessed(Track track, Access access) {
    Signal.Aspect aspect = track.signal.aspect();
    if (access.kind() == (aspect == Signal.Aspect.INPUT ? Access.Kind.READ : Access.Kind.CHANGE)
        && track.add(
            access.nanos(), aspect == Signal.Aspect.STATUS ? read(track.signal) : access.after())
        && ++changes > mostChanges) {
      // A busy word must not push out the rare pulse that the user is waiting for.
      tracks().max(Comparator.comparingInt(Track::size)).orElseThrow().forgetOlderHalf();
      count();
    }
  }

  private void sample(Track track) {
    track.add(rack.time().toNanos(), read(track.signal));
  }

  private int read(Signal signal) {
    Cpu cpu = rack.cpu(signal.cpu());
    Operand operand = signal.variable().operand();
    try {
      return switch (signal.aspect()) {
        case VALUE -> cpu.read(signal.variable());
        case STATUS -> cpu.status(operand) ? 1 : 0;
        case INPUT -> rack.io().input(operand);
      };
    } catch (SimulationException dataBlockNotLoaded) {
      return 0;
    }
  }

  /** The rack is in its past, and is about to take another course from here. */
  public void forgetFuture() {
    end = rack.time().toNanos();
    tracks().forEach(track -> restartAfter(track, end));
    count();
  }

  /** Begins anew. */
  public void clear() {
    end = 0;
    tracks().forEach(track -> restartAfter(track, -1));
    count();
  }

  private void restartAfter(Track track, long nanos) {
    track.forgetAfter(nanos);
    sample(track);
  }

  /** Notes how far the rack has come. Call it before the rack goes back in time. */
  public void reach() {
    end = Math.max(end, rack.time().toNanos());
  }

  public Trace trace() {
    reach();
    List<Waveform> all = tracks().map(Track::waveform).toList();
    long last = all.stream().mapToLong(it -> it.time(it.size() - 1)).max().orElse(0);
    return new Trace(all, rack.time().toNanos(), Math.max(end, last));
  }

  private Stream<Track> tracks() {
    return taps.values().stream().map(Tap::track);
  }

  private void count() {
    changes = tracks().mapToInt(Track::size).sum();
  }
}
