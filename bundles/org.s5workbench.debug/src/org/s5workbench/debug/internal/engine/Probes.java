package org.s5workbench.debug.internal.engine;

import java.util.stream.Stream;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.step5.BlockId;

/**
 * Passes the rack's events on to the monitors that watch it besides the debugger. For the
 * simulator's thread.
 */
final class Probes implements ReplayProbe {
  /** Replaced at each change, since a probe may remove itself while it is called. */
  private Monitor[] all = {};

  void add(Monitor probe) {
    all = Stream.concat(Stream.of(all), Stream.of(probe)).toArray(Monitor[]::new);
  }

  void remove(Monitor probe) {
    all = Stream.of(all).filter(other -> other != probe).toArray(Monitor[]::new);
  }

  boolean isEmpty() {
    return all.length == 0;
  }

  /** The probes that also watch a replay. */
  ReplayProbe replayProbes() {
    var chosen = new Probes();
    chosen.all = Stream.of(all).filter(ReplayProbe.class::isInstance).toArray(Monitor[]::new);
    return chosen;
  }

  @Override
  public void jumped() {
    for (Monitor probe : all) {
      if (probe instanceof ReplayProbe replaying) {
        replaying.jumped();
      }
    }
  }

  @Override
  public boolean watches(Cpu cpu, BlockId block) {
    for (Monitor probe : all) {
      if (probe.watches(cpu, block)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void beforeStatement(Position position) {
    for (Monitor probe : all) {
      probe.beforeStatement(position);
    }
  }

  @Override
  public void cycleEnded(Cpu cpu) {
    for (Monitor probe : all) {
      probe.cycleEnded(cpu);
    }
  }

  @Override
  public void stopped(Cpu cpu) {
    for (Monitor probe : all) {
      probe.stopped(cpu);
    }
  }
}
