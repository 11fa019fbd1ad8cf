package org.s5workbench.debug.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
  /** The breakpoints in one block, in a form that is quick to test at each statement. */
  private record InBlock(
      BitSet marked, Map<Integer, List<BreakpointCheck>> byOffset, Optional<Set<Integer>> offsets) {
    static InBlock empty() {
      Map<Integer, List<BreakpointCheck>> byOffset = new HashMap<>();
      return new InBlock(new BitSet(), byOffset, Optional.of(byOffset.keySet()));
    }
  }

  private static final InBlock NONE = InBlock.empty();

  final WatchpointHits watchpoints;
  final Probes probes = new Probes();

  private final Rack rack;
  private final List<ProgramMap> programs;
  private final Consumer<Halt> halt;
  private final Map<BlockId, InBlock> byBlock = new HashMap<>();
  private final BitSet knownStops = new BitSet();
  private List<BreakpointCheck> breakpoints = List.of();
  private List<Object> errorOwners = List.of();
  private HaltPoint haltPoint;
  private BlockId block;
  private InBlock inBlock = NONE;

  /**
   * @param halt returns when the rack may go on
   */
  HaltMonitor(Rack rack, List<ProgramMap> programs, Consumer<Halt> halt) {
    this.rack = rack;
    this.programs = programs;
    watchpoints = new WatchpointHits(rack, programs);
    this.halt = plain -> halt.accept(watchpoints.addTo(plain));
  }

  void setBreakpoints(List<BreakpointCheck> newBreakpoints, List<Object> newErrorOwners) {
    breakpoints = newBreakpoints;
    errorOwners = newErrorOwners;
    byBlock.clear();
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
    InBlock checks = byBlock.computeIfAbsent(place.block(), id -> InBlock.empty());
    checks.marked().set(place.offset());
    checks.byOffset().computeIfAbsent(place.offset(), offset -> new ArrayList<>()).add(check);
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
        haltPoint == null && byBlock.isEmpty() && errorOwners.isEmpty() && watchpoints.isIdle();
    rack.attach(idle && probes.isEmpty() ? null : this);
  }

  @Override
  public boolean watches(Cpu cpu, BlockId id) {
    return watchesAll(cpu, id) || checksIn(id) != NONE;
  }

  private boolean watchesAll(Cpu cpu, BlockId id) {
    return probes.watches(cpu, id) || haltPoint != null || watchpoints.isHitOn(cpu);
  }

  @Override
  public Optional<Set<Integer>> watchedOffsets(Cpu cpu, BlockId id) {
    return !watchesAll(cpu, id) && checksIn(id) != NONE ? inBlock.offsets() : Optional.empty();
  }

  private InBlock checksIn(BlockId id) {
    if (id != block) {
      block = id;
      inBlock = byBlock.getOrDefault(id, NONE);
    }
    return inBlock;
  }

  @Override
  public void beforeStatement(Position position) {
    probes.beforeStatement(position);
    InBlock checks = checksIn(position.block());
    int offset = position.offset();
    if (checks.marked().get(offset) && haltsAt(checks.byOffset().get(offset), position.cpu())) {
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

  private boolean haltsAt(List<BreakpointCheck> here, Cpu cpu) {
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
