package org.s5workbench.debug.internal.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/** The work of the simulator's thread: it runs the rack in slices, halts, and serves requests. */
final class RunLoop {
  private record Operation(History.Action action, CompletableFuture<Void> done) {}

  final HaltMonitor monitor;
  final Timeline timeline;
  volatile Speed speed;
  private final Rack rack;
  private final RackQueue queue;
  private final Simulation.Listener listener;
  private final Deque<Operation> operations = new ArrayDeque<>();
  private final Pacer pacer = new Pacer(System::nanoTime);
  private volatile List<Mode> modes;
  private volatile Trace lastTrace = Trace.EMPTY;
  private boolean debugging;
  private boolean ending;

  /** Null while the rack runs. */
  private Halt halted;

  RunLoop(
      Rack rack,
      List<ProgramMap> programs,
      RackQueue queue,
      Speed speed,
      boolean debugging,
      Simulation.Listener listener) {
    this.rack = rack;
    this.queue = queue;
    this.speed = speed;
    this.debugging = debugging;
    this.listener = listener;
    monitor = new HaltMonitor(rack, programs, this::halt);
    modes = Collections.nCopies(rack.cpus().size(), Mode.START_UP);
    timeline = new Timeline(rack, programs, monitor, this::halt);
  }

  Mode mode(int cpu) {
    return modes.get(cpu);
  }

  Trace lastTrace() {
    return lastTrace;
  }

  boolean isHalted() {
    return halted != null;
  }

  void setDebugging(boolean attached) {
    debugging = attached;
    monitor.takeOver(false);
  }

  /** The action takes the place of the next slice. */
  void schedule(History.Action action, CompletableFuture<Void> done) {
    operations.add(new Operation(action, done));
  }

  /**
   * @param goal null to run freely
   */
  void resume(HaltPoint haltPoint) {
    monitor.setHaltPoint(haltPoint);
    halted = null;
  }

  void depart(Destination destination) {
    if (halted != null) {
      timeline.depart(halted, destination);
      halted = null;
    }
  }

  void finish() {
    ending = true;
  }

  boolean betweenSteps() {
    noteModes();
    serveWaiting();
    if (debugging
        && rack.hasPower()
        && rack.cpus().stream().allMatch(cpu -> cpu.panel().isSwitchAtRun())) {
      monitor.betweenRuns(false);
    }
    return !ending;
  }

  void serveWaiting() {
    boolean served = true;
    while (served && !ending) {
      served = serveNext(0);
    }
    if (ending) {
      rack.abort();
    }
  }

  void end(Optional<RuntimeException> failure) {
    lastTrace = timeline.recorder.trace();
    queue.close();
    operations.forEach(operation -> operation.done().cancel(false));
    listener.ended(failure);
  }

  void run() {
    RuntimeException failure = null;
    try {
      pace();
      while (!ending) {
        if (timeline.travel.isUnderWay()) {
          timeline.travel.proceed();
        } else {
          runSlice();
        }
        pace();
      }
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      end(Optional.ofNullable(failure));
    }
  }

  private void runSlice() {
    Operation operation = operations.poll();
    if (operation != null) {
      timeline.leaveRecording();
      monitor.passingThroughStop(() -> perform(operation));
    } else if (!timeline.history.replay()) {
      Duration slice = speed.slice();
      perform(new Operation(it -> it.runFor(slice), new CompletableFuture<>()));
    }
    if (timeline.travel.isUnderWay()) {
      return;
    }
    noteModes();
    if (debugging && !ending && operations.isEmpty()) {
      monitor.betweenRuns(operation != null);
    }
  }

  private void perform(Operation operation) {
    try {
      timeline.history.run(operation.action());
      operation.done().complete(null);
    } catch (SimulationException e) {
      operation.done().completeExceptionally(e);
    }
  }

  void noteModes() {
    List<Mode> now = rack.cpus().stream().map(Cpu::mode).toList();
    if (!now.equals(modes)) {
      modes = now;
      listener.modesChanged();
    }
  }

  /** Serves requests until the next slice is due. During a replay they wait until it has ended. */
  private void pace() {
    boolean served = true;
    while (served && !ending && !timeline.travel.isUnderWay()) {
      // With every CPU in STOP there is nothing to hurry for.
      Speed wanted = monitor.allStopped() ? Speed.REAL_TIME : speed;
      boolean urgent = !operations.isEmpty() || monitor.isSuspending();
      served = serveNext(urgent ? 0 : pacer.nanosToWait(rack.time(), wanted));
    }
  }

  void halt(Halt halt) {
    if (ending || !operations.isEmpty() || timeline.travel.isUnderWay()) {
      return;
    }
    halted = halt;
    timeline.noteHalt();
    noteModes();
    listener.halted(halt);
    while (halted != null && !ending) {
      serveNext(Long.MAX_VALUE);
    }
    pacer.restart(rack.time());
    if (ending || !operations.isEmpty()) {
      endRun();
    }
  }

  private void endRun() {
    try {
      timeline.change(Rack::abort);
    } catch (SimulationException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean serveNext(long nanosToWait) {
    try {
      return queue.serveNext(nanosToWait);
    } catch (InterruptedException e) {
      ending = true;
      return false;
    }
  }
}
