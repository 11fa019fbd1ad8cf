package org.s5workbench.debug.internal.breakpoints;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointListener;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.IBreakpointManagerListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.s5workbench.debug.internal.engine.BreakpointCheck;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.engine.WatchpointCheck;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.NotationException;

/**
 * Passes the workspace's breakpoints and watchpoints on to one simulation, whenever they change.
 */
public final class InstalledBreakpoints implements IBreakpointManagerListener {
  /** A check keeps its count of hits for as long as its places and rule stay. */
  private record Installed(int line, HaltRule rule, BreakpointCheck check) {}

  private final IBreakpointManager manager = DebugPlugin.getDefault().getBreakpointManager();
  private final List<CpuProgram> programs;
  private final Simulation simulation;
  private boolean connected;
  private volatile Map<IBreakpoint, Installed> installed = Map.of();

  public InstalledBreakpoints(List<CpuProgram> programs, Simulation simulation) {
    this.programs = programs;
    this.simulation = simulation;
  }

  public synchronized void connect(IBreakpointListener target) {
    connected = true;
    manager.addBreakpointListener(target);
    manager.addBreakpointManagerListener(this);
    update();
  }

  public synchronized void disconnect(IBreakpointListener target) {
    manager.removeBreakpointListener(target);
    manager.removeBreakpointManagerListener(this);
    connected = false;
    installed = Map.of();
    simulation.setBreakpoints(List.of(), List.of());
    simulation.setWatchpoints(List.of());
  }

  public boolean supports(IBreakpoint breakpoint) {
    return breakpoint instanceof ErrorBreakpoint
        || breakpoint instanceof S5Watchpoint
        || installed.containsKey(breakpoint);
  }

  /** Whether the breakpoint stands on a line that the running program does not have. */
  public boolean lacks(IBreakpoint breakpoint) {
    Installed found = installed.get(breakpoint);
    return found != null && !canBeHit(found.check());
  }

  private boolean canBeHit(BreakpointCheck check) {
    Set<BlockId> foreign = programs.get(check.cpu()).map().foreign();
    return check.places().stream().anyMatch(place -> !foreign.contains(place.block()));
  }

  public void update() {
    update(false);
  }

  private synchronized void update(boolean transferred) {
    if (!connected) {
      return;
    }
    Map<IBreakpoint, Installed> now = new IdentityHashMap<>();
    List<BreakpointCheck> breakpoints = new ArrayList<>();
    for (S5LineBreakpoint breakpoint :
        S5LineBreakpoint.in(ResourcesPlugin.getWorkspace().getRoot())) {
      Optional<Installed> entry =
          programs.stream()
              .filter(program -> program.has(breakpoint.file()))
              .findFirst()
              .map(program -> install(breakpoint, program, transferred));
      entry.ifPresent(it -> now.put(breakpoint, it));
      entry
          .filter(it -> isActive(breakpoint) && canBeHit(it.check()))
          .ifPresent(it -> breakpoints.add(it.check()));
    }
    installed = now;
    simulation.setWatchpoints(
        S5Watchpoint.all().stream().filter(this::isActive).flatMap(this::watchpoints).toList());
    simulation.setBreakpoints(
        breakpoints,
        ErrorBreakpoint.find().filter(this::isActive).map(List::<Object>of).orElse(List.of()));
  }

  /**
   * Looks all breakpoints up again after a transfer, when their markers count in the running text.
   */
  public void relocate() {
    update(true);
  }

  private Stream<WatchpointCheck> watchpoints(S5Watchpoint watchpoint) {
    Optional<Variable> variable = watchpoint.variable();
    Set<Access.Kind> kinds = watchpoint.trigger().kinds();
    return programs.stream()
        .filter(
            it -> variable.isPresent() && it.project().equals(Optional.of(watchpoint.project())))
        .map(it -> new WatchpointCheck(watchpoint, it.cpu(), variable.get(), kinds));
  }

  private boolean isActive(IBreakpoint breakpoint) {
    return manager.isEnabled() && breakpoint.getMarker().getAttribute(IBreakpoint.ENABLED, false);
  }

  private Installed install(S5LineBreakpoint breakpoint, CpuProgram program, boolean transferred) {
    Installed before = installed.get(breakpoint);
    var file = (IFile) breakpoint.file();
    int line = breakpoint.line();
    HaltRule rule = breakpoint.rule();
    List<Place> places;
    if (before != null && transferred) {
      places = program.listings().placesOfRunning(file, line);
    } else {
      // A marker's line follows the text only at a save, so it is looked up only when it is new.
      places =
          before != null && before.line() == line
              ? before.check().places()
              : program.listings().placesOf(file, line);
    }
    boolean same =
        before != null
            && before.rule().equals(rule)
            && (transferred || before.check().places().equals(places));
    var guard = same ? before.check().guard() : guard(rule, program.map());
    return new Installed(line, rule, new BreakpointCheck(breakpoint, program.cpu(), places, guard));
  }

  private static BreakpointCheck.Guard guard(HaltRule rule, ProgramMap map) {
    try {
      return rule.guard(map);
    } catch (NotationException e) {
      return (rack, cpu) -> {
        throw new SimulationException(e.getMessage());
      };
    }
  }

  @Override
  public void breakpointManagerEnablementChanged(boolean enabled) {
    update();
  }
}
