package org.s5workbench.debug.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Observation;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/** Notes the watchpoints that are hit, until the rack comes to where it can halt. */
final class WatchpointHits {
  private final Rack rack;
  private final List<ProgramMap> programs;
  private final List<Observation> observations = new ArrayList<>();
  private final Set<Object> owners = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private List<WatchpointCheck> checks = List.of();
  private int cpu = -1;

  /** True while the user changes the rack, or while the history is replayed. */
  boolean muted;

  WatchpointHits(Rack rack, List<ProgramMap> programs) {
    this.rack = rack;
    this.programs = programs;
  }

  void set(List<WatchpointCheck> wanted) {
    if (wanted.equals(checks)) {
      return;
    }
    checks = wanted;
    observations.forEach(Observation::close);
    observations.clear();
    for (WatchpointCheck check : checks) {
      try {
        observations.add(
            rack.cpu(check.cpu()).observe(check.variable(), it -> accessed(check, it)));
      } catch (SimulationException e) {
        hit(check, "the watchpoint cannot be set: " + e.getMessage());
      }
    }
    if (checks.isEmpty()) {
      forget();
    }
  }

  private void accessed(WatchpointCheck check, Access access) {
    if (!muted && check.kinds().contains(access.kind()) && !owners.contains(check.owner())) {
      hit(check, new AccessText(programs.get(check.cpu()), check.variable()).behind(access));
    }
  }

  private void hit(WatchpointCheck check, String note) {
    cpu = cpu < 0 ? check.cpu() : cpu;
    owners.add(check.owner());
    notes.add(note);
  }

  boolean isIdle() {
    return observations.isEmpty() && cpu < 0;
  }

  boolean isHitOn(Cpu running) {
    return cpu == running.index();
  }

  /** Adds the watchpoints that were hit to a halt, whatever its reason, and forgets them. */
  Halt addTo(Halt halt) {
    if (cpu < 0) {
      return halt;
    }
    boolean plain = halt.reason() == Halt.Reason.STEP || halt.reason() == Halt.Reason.REQUEST;
    owners.addAll(halt.owners());
    if (!halt.note().isEmpty()) {
      notes.add(halt.note());
    }
    var told =
        new Halt(
            halt.cpu(),
            plain ? Halt.Reason.BREAKPOINT : halt.reason(),
            List.copyOf(owners),
            String.join("; ", notes),
            halt.cpus());
    forget();
    return told;
  }

  private void forget() {
    cpu = -1;
    owners.clear();
    notes.clear();
  }
}
