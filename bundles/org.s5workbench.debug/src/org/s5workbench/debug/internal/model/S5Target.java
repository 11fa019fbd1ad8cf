package org.s5workbench.debug.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.breakpoints.InstalledBreakpoints;
import org.s5workbench.debug.internal.change.ForeignBlocks;
import org.s5workbench.debug.internal.connect.Connections;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.panel.ActionLog;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.project.RackSetup;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.ConstantFormat;

/** A simulated rack launched from one project. Its CPUs are its threads. */
public final class S5Target extends RunControl implements IDebugTarget {
  private final ILaunch launch;
  private final IProject project;
  private final CpuProgram own;
  private final Simulation simulation;
  private final InstalledBreakpoints breakpoints;
  private final ValueDisplay display;
  private final ActionLog actionLog = new ActionLog();
  private final List<S5Thread> threads;
  private final Tracing tracing = new Tracing(this);
  private final Connections connections = new Connections(this);
  private final RunState state;
  private volatile String name = "S5 Simulator";

  /**
   * @param rack built from the setup
   */
  public S5Target(ILaunch launch, IProject project, RackSetup setup, Rack rack, Speed speed) {
    super(null);
    this.launch = launch;
    state = new RunState(this, ILaunchManager.DEBUG_MODE.equals(launch.getLaunchMode()));
    this.project = project;
    List<CpuProgram> programs =
        IntStream.range(0, setup.programs().size())
            .mapToObj(cpu -> CpuProgram.of(cpu, setup.programs().get(cpu)))
            .toList();
    own = programs.get(setup.place());
    display = new ValueDisplay(map().values());
    threads = programs.stream().map(program -> new S5Thread(this, program)).toList();
    List<ProgramMap> maps = programs.stream().map(program -> program.map()).toList();
    simulation = new Simulation(rack, maps, speed, isDebugging(), state);
    breakpoints = new InstalledBreakpoints(programs, simulation);
  }

  /** The targets that have not ended, oldest first. */
  public static List<S5Target> running() {
    return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
        .filter(target -> target instanceof S5Target && !target.isTerminated())
        .map(S5Target.class::cast)
        .toList();
  }

  /** Adds the target to its launch, and sets the breakpoints. */
  public void publish() {
    launch.addDebugTarget(this);
    fireCreationEvent();
    if (isDebugging()) {
      breakpoints.connect(this);
    }
    tracing.update();
  }

  public void start(boolean haltAtFirstStatement) {
    publish();
    if (haltAtFirstStatement) {
      suspend();
    }
    simulation.start();
    connections.start();
  }

  public IProject project() {
    return project;
  }

  public ProgramMap map() {
    return own.map();
  }

  /** The CPU of the project that was launched. */
  public S5Thread launchedCpu() {
    return threads.get(own.cpu());
  }

  /** The program of the project that was launched. */
  public CpuProgram program() {
    return own;
  }

  public Simulation simulation() {
    return simulation;
  }

  public ValueDisplay display() {
    return display;
  }

  public List<S5Thread> threads() {
    return threads;
  }

  /** Empty unless the rack is suspended. */
  public Optional<Halt> halt() {
    return state.halt();
  }

  public Tracing tracing() {
    return tracing;
  }

  public Connections connections() {
    return connections;
  }

  /** Whether the debugger is attached. */
  public boolean isDebugging() {
    return state.isAttached();
  }

  public boolean canAttach() {
    return !state.isAttached() && !state.hasEnded();
  }

  /** Breakpoints work from now on, and a rack that is in STOP halts. */
  public void attach() {
    state.attach();
  }

  RunState state() {
    return state;
  }

  InstalledBreakpoints breakpoints() {
    return breakpoints;
  }

  /** See {@link InstalledBreakpoints#lacks}. */
  public boolean lacks(IBreakpoint breakpoint) {
    return breakpoints.lacks(breakpoint);
  }

  public void setSpeed(Speed speed) {
    simulation.setSpeed(speed);
    fireChangeEvent(DebugEvent.STATE);
  }

  /**
   * Every change of the rack goes through here, so that history and action log are complete. It
   * does not wait, and refreshes the views afterwards.
   */
  public CompletableFuture<Void> perform(int cpu, UserAction action) {
    History.Action noted = actionLog.noting(cpu, action);
    return action.runs()
        ? state.operate(noted).thenRun(() -> ForeignBlocks.recheck(this))
        : simulation.change(noted).thenRun(this::refresh);
  }

  /**
   * On the simulator's thread: the same for an action that does not run the rack, but without
   * {@link #refresh}.
   */
  public void performNow(int cpu, UserAction action) throws SimulationException {
    simulation.changeNow(actionLog.noting(cpu, action));
  }

  public ActionLog actionLog() {
    return actionLog;
  }

  /** On the simulator's thread: a CPU's {@link ProgramMap} has followed a transfer. */
  public void programChanged() {
    breakpoints.relocate();
    simulation.serveWaiting();
    refresh();
    threads.forEach(S5Thread::showReplacedFrames);
    fireChangeEvent(DebugEvent.STATE);
  }

  /** On the simulator's thread: a listing has ceased to match its block, or does so again. */
  public void listingsChanged() {
    breakpoints.update();
    threads.forEach(thread -> thread.fireChangeEvent(DebugEvent.CONTENT));
  }

  /** Shows this cell in that format from now on. */
  public void showAs(Cell cell, ConstantFormat format) {
    display.choose(cell, format);
    refresh();
  }

  /** Has the views of a halted rack read their values again. */
  public void refresh() {
    if (isSuspended()) {
      threads.forEach(S5Thread::refresh);
      fireChangeEvent(DebugEvent.STATE);
      WatchDelegate.evaluateAll();
    }
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public String getName() {
    return name;
  }

  public void setName(String newName) {
    name = newName;
  }

  @Override
  public IThread[] getThreads() {
    return state.hasEnded() ? new IThread[0] : threads.toArray(IThread[]::new);
  }

  @Override
  public boolean hasThreads() {
    return !state.hasEnded();
  }

  @Override
  public IProcess getProcess() {
    return null;
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoints.supports(breakpoint);
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {
    breakpoints.update();
  }

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.update();
  }

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
    breakpoints.update();
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return !state.hasEnded();
  }

  @Override
  public IMemoryBlock getMemoryBlock(long startAddress, long length) throws DebugException {
    return memory().getMemoryBlock(startAddress, length);
  }
}
