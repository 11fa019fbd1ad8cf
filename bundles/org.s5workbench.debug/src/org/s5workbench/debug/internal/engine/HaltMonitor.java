package org.s5workbench.debug.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Panel;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.BlockId;

/** Watches the CPUs for the debugger, and says when to halt. Lives on the simulator's thread. */
final class HaltMonitor implements Monitor {
  private static final BreakpointCheck[][] NO_TRAPS = {};

  final WatchpointHits watchpoints;
  final Probes probes = new Probes();

  private final Rack rack;
  private final List<ProgramMap> programs;
  private final Consumer<Halt> halt;
  private final Map<BlockId, BreakpointCheck[][]> trapsByOffset = new HashMap<>();
  private final Map<BlockId, Optional<Set<Integer>>> trapOffsets = new HashMap<>();
  private final BitSet knownStops = new BitSet();
  private List<BreakpointCheck> breakpoints = List.of();
  private List<Object> errorOwners = List.of();
  private HaltPoint haltPoint;
  private BlockId block;
  private BreakpointCheck[][] trapsOfBlock = NO_TRAPS;
  private Optional<Set<Integer>> offsetsOfBlock = Optional.empty();

  /**
   * @param halt returns when the rack may go on
   */
  HaltMonitor(Rack rack, List<ProgramMap> programs, Consumer<Halt> halt) {
    this.rack = rack;
    this.programs = programs;
    watchpoints = new WatchpointHits(rack, programs);
    this.halt = plain -> halt.accept(watchpoints.addTo(plain));
  }

  void setBreakpoints(List<BreakpointCheck> newTraps, List<Object> newErrorOwners) {
    breakpoints = newTraps;
    errorOwners = newErrorOwners;
    trapsByOffset.clear();
    trapOffsets.clear();
    breakpoints.forEach(check -> check.places().forEach(place -> add(place, check)));
    block = null;
    attachIfNeeded();
  }

  /** Forgets the hits after this moment, because the rack now takes another course. */
  void forgetFuture() {
    breakpoints.forEach(check -> check.guard().forgetAfter(rack.moment()));
  }

  void setWatchpoints(List<WatchpointCheck> checks) {
    watchpoints.set(checks);
    attachIfNeeded();
  }

  /** Starts to watch anew, after a replay or after the debugger was attached. */
  void takeOver(boolean knowingStops) {
    rack.cpus()
        .forEach(cpu -> knownStops.set(cpu.index(), knowingStops && cpu.mode() == Mode.STOP));
    setHaltPoint(null);
  }

  private void add(Place place, BreakpointCheck check) {
    BreakpointCheck[][] table = trapsByOffset.getOrDefault(place.block(), NO_TRAPS);
    table = Arrays.copyOf(table, Math.max(table.length, place.offset() + 1));
    Stream<BreakpointCheck> others =
        Stream.ofNullable(table[place.offset()]).flatMap(Arrays::stream);
    table[place.offset()] = Stream.concat(others, Stream.of(check)).toArray(BreakpointCheck[]::new);
    trapsByOffset.put(place.block(), table);
    Set<Integer> offsets =
        new HashSet<>(trapOffsets.getOrDefault(place.block(), Optional.empty()).orElse(Set.of()));
    offsets.add(place.offset());
    trapOffsets.put(place.block(), Optional.of(offsets));
  }

  void addProbe(Monitor probe) {
    probes.add(probe);
    attachIfNeeded();
  }

  void removeProbe(Monitor probe) {
    probes.remove(probe);
    attachIfNeeded();
  }

  /** {@code null} lets the rack run on to the next breakpoint. */
  void setHaltPoint(HaltPoint newHaltPoint) {
    haltPoint = newHaltPoint;
    attachIfNeeded();
  }

  boolean isSuspending() {
    return haltPoint == HaltPoint.NEXT_STATEMENT;
  }

  private void attachIfNeeded() {

    boolean idle =
        haltPoint == null
            && trapsByOffset.isEmpty()
            && errorOwners.isEmpty()
            && watchpoints.isIdle();
    rack.attach(idle && probes.isEmpty() ? null : this);
  }

  @Override
  public boolean watches(Cpu cpu, BlockId id) {
    return watchesAll(cpu, id) || trapsOf(id) != NO_TRAPS;
  }

  private boolean watchesAll(Cpu cpu, BlockId id) {
    return probes.watches(cpu, id) || haltPoint != null || watchpoints.isHitOn(cpu);
  }

  @Override
  public Optional<Set<Integer>> watchedOffsets(Cpu cpu, BlockId id) {
    return !watchesAll(cpu, id) && trapsOf(id) != NO_TRAPS ? offsetsOfBlock : Optional.empty();
  }

  private BreakpointCheck[][] trapsOf(BlockId id) {
    if (id != block) {
      block = id;
      trapsOfBlock = trapsByOffset.getOrDefault(id, NO_TRAPS);
      offsetsOfBlock = trapsOfBlock == NO_TRAPS ? Optional.empty() : trapOffsets.get(id);
    }
    return trapsOfBlock;
  }

  @Override
  public void beforeStatement(Position position) {
    probes.beforeStatement(position);
    BreakpointCheck[][] table = trapsOf(position.block());
    int offset = position.offset();
    if (offset < table.length && table[offset] != null && haltsAt(table[offset], position.cpu())) {
      return;
    }
    boolean hit = watchpoints.isHitOn(position.cpu());
    if ((hit || haltPoint != null)
        && canHaltAt(position)
        && (hit || haltPoint.isReached(position))) {
      halt(position.cpu(), isSuspending() ? Halt.Reason.REQUEST : Halt.Reason.STEP, List.of(), "");
    }
  }

  private boolean canHaltAt(Position position) {
    return programs.get(position.cpu().index()).canHaltAt(position.block(), position.offset());
  }

  private boolean haltsAt(BreakpointCheck[] here, Cpu cpu) {
    List<Object> owners = new ArrayList<>();
    String note = "";
    for (BreakpointCheck check : here) {
      try {
        if (check.cpu() == cpu.index() && check.guard().halts(rack, cpu)) {
          owners.add(check.owner());
        }
      } catch (SimulationException e) {
        owners.add(check.owner());
        note = "the condition cannot be tested: " + e.getMessage();
      }
    }
    if (!owners.isEmpty()) {
      halt(cpu, Halt.Reason.BREAKPOINT, owners, note);
    }
    return !owners.isEmpty();
  }

  @Override
  public void cycleEnded(Cpu cpu) {
    probes.cycleEnded(cpu);

    if (watchpoints.isHitOn(cpu) || haltPoint != null && haltPoint.isReachedAtEndOfCycle(cpu)) {
      halt(cpu, Halt.Reason.STEP, List.of(), "");
    }
  }

  @Override
  public void failed(Cpu cpu, StopReport error) {
    if (!errorOwners.isEmpty()) {
      setHaltPoint(null);
      halt.accept(Halt.onError(rack, cpu, errorOwners, error));
    }
  }

  @Override
  public void stopped(Cpu cpu) {
    probes.stopped(cpu);
    if (!errorOwners.isEmpty() && !knownStops.get(cpu.index())) {
      knownStops.set(cpu.index());
      halt(cpu, Halt.Reason.STOP, errorOwners, "");
    }
  }

  /** A restart passes through STOP, which is no reason to halt. */
  void passingThroughStop(Runnable operation) {
    knownStops.set(0, rack.cpus().size());
    operation.run();
    knownStops.clear();
  }

  /** Halts if the last CPU has just stopped, or if the goal can no longer come. */
  void betweenRuns(boolean afterRestart) {
    boolean allStopped = allStopped();
    Optional<Cpu> newlyStopped =
        rack.cpus().stream()
            .filter(cpu -> cpu.mode() == Mode.STOP && !knownStops.get(cpu.index()))
            .findFirst();
    rack.cpus().forEach(cpu -> knownStops.set(cpu.index(), cpu.mode() == Mode.STOP));
    if (newlyStopped.isPresent() && (allStopped || !errorOwners.isEmpty())) {
      halt(causeOfStop().orElse(newlyStopped.get()), Halt.Reason.STOP, errorOwners, "");
      return;
    }
    if ((haltPoint != null || rack.cpus().stream().anyMatch(watchpoints::isHitOn)) && allStopped
        || isSuspending() && !afterRestart) {
      halt(rack.cpu(0), allStopped ? Halt.Reason.STOP : Halt.Reason.REQUEST, List.of(), "");
    }
  }

  /** In a rack, STOP flashes only on the CPU that has stopped the others. */
  private Optional<Cpu> causeOfStop() {
    return rack.cpus().stream()
        .filter(cpu -> cpu.panel().leds().containsValue(Panel.Light.FLASHING))
        .findFirst();
  }

  boolean allStopped() {
    return rack.cpus().stream().allMatch(cpu -> cpu.mode() == Mode.STOP);
  }

  private void halt(Cpu cpu, Halt.Reason reason, List<Object> owners, String note) {
    setHaltPoint(null);
    halt.accept(Halt.of(rack, cpu, reason, owners, note));
  }
}
