package org.s5workbench.debug.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.notation.trace.TraceRecorder;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;

/**
 * Runs a rack on a thread of its own, paced against the host's clock. A halt blocks that thread
 * inside the rack's run, so all CPUs and simulated time stand still. Any thread may call it.
 */
public final class Simulation {
  /** Told on the simulator's thread, which it must not wait for. */
  public interface Listener {
    void halted(Halt halt);

    /** A CPU has changed between STOP, start-up and RUN. */
    void modesChanged();

    /** A request to the rack has met a defect. The simulation goes on. */
    void requestFailed(RuntimeException defect);

    /**
     * @param failure a defect that ended the simulation; empty if it was terminated
     */
    void ended(Optional<RuntimeException> failure);
  }

  /** A run returns after so long, so that requests are served even if a cycle never ends. */
  private static final Duration PATIENCE = Duration.ofMillis(200);

  private final Rack rack;
  private final RackQueue queue;
  private final RunLoop loop;
  private final HaltMonitor monitor;
  private final Timeline timeline;
  private volatile boolean following;

  /**
   * @param rack with its blocks loaded; from now on only {@link #queue} leads to it
   * @param programs one for each CPU
   * @param debugging whether to halt when the CPUs have gone to STOP
   */
  public Simulation(
      Rack rack, List<ProgramMap> programs, Speed speed, boolean debugging, Listener listener) {
    this.rack = rack;
    queue = new RackQueue(rack, listener::requestFailed);
    loop = new RunLoop(rack, programs, queue, speed, debugging, listener);
    monitor = loop.monitor;
    timeline = loop.timeline;
  }

  /** Begins with a cold restart, after serving what was asked so far. */
  public void start() {
    History.Action begin =
        it -> {
          it.setPatience(PATIENCE);
          it.restart(Restart.COLD);
        };
    loop.schedule(begin, new CompletableFuture<>());
    var thread = new Thread(loop::run, "S5 Simulator");
    thread.setDaemon(true);
    thread.setPriority(Thread.MIN_PRIORITY);
    thread.start();
  }

  /**
   * In place of {@link #start}, for a rack that the calling thread runs itself, as a scenario does.
   * That thread is then the simulator's; it calls {@link #betweenSteps}, and at last {@link #end}.
   */
  public void follow() {
    following = true;
    CycleProbe serving =
        cpu -> {
          loop.noteModes();
          serveWaiting();
        };
    addProbe(serving);
    serveWaiting();
  }

  /** Whether something else runs the rack, which then has no history and takes no restart. */
  public boolean isFollowing() {
    return following;
  }

  /** False once it has been terminated. A stop by the switch or the power is no reason to halt. */
  public boolean betweenSteps() {
    return loop.betweenSteps();
  }

  /** Between two steps: halts, and shows this note. */
  public void haltWith(String note) {
    monitor.setHaltPoint(null);
    loop.halt(Halt.of(rack, rack.cpu(0), Halt.Reason.REQUEST, List.of(), note));
  }

  /** Tells the listener of the end, and lets all waiting requests fail. */
  public void end(Optional<RuntimeException> failure) {
    loop.end(failure);
  }

  /**
   * Requests in this queue may only read. Whatever alters the rack goes through {@link #change} or
   * {@link #operate}.
   */
  public RackQueue queue() {
    return queue;
  }

  public Speed speed() {
    return loop.speed;
  }

  public void setSpeed(Speed newSpeed) {
    loop.speed = newSpeed;
    // Any request ends the wait for the next slice, which may be long at a slow speed.
    queue.post(unused -> {});
  }

  public Mode mode(int cpu) {
    return loop.mode(cpu);
  }

  /**
   * Replaces all breakpoints.
   *
   * @param errorOwners those that halt on any CPU error or STOP
   */
  public void setBreakpoints(List<BreakpointCheck> breakpoints, List<Object> errorOwners) {
    queue.post(unused -> monitor.setBreakpoints(breakpoints, errorOwners));
  }

  /**
   * On the simulator's thread: adds a monitor, which is called before the debugger halts. It may be
   * told of statements in blocks that only others watch.
   */
  public void addProbe(Monitor probe) {
    monitor.addProbe(probe);
  }

  public void removeProbe(Monitor probe) {
    monitor.removeProbe(probe);
  }

  /** On the simulator's thread, also inside a run: serves the requests that are waiting. */
  public void serveWaiting() {
    loop.serveWaiting();
  }

  /** Replaces all watchpoints. */
  public void setWatchpoints(List<WatchpointCheck> checks) {
    queue.post(unused -> monitor.setWatchpoints(checks));
  }

  /** Whether to halt when the CPUs are in STOP. A halt goes on until it is resumed. */
  public void setDebugging(boolean attached) {
    queue.post(unused -> loop.setDebugging(attached));
  }

  /** For the simulator's thread. */
  public TraceRecorder recorder() {
    return timeline.recorder;
  }

  /** The trace as it was when the simulator ended. */
  public Trace lastTrace() {
    return loop.lastTrace();
  }

  /** While halted in the past: how far the present lies ahead. */
  public Optional<Duration> past() {
    return timeline.past();
  }

  /** Moves a halted rack to that point of its history. If there is none, it stays where it is. */
  public void travel(Destination destination) {
    queue.post(unused -> loop.depart(destination));
  }

  /** Halts at the next statement, and gives up a search of the history. */
  public void suspend() {
    timeline.travel.cancel();
    queue.post(unused -> monitor.setHaltPoint(loop.isHalted() ? null : HaltPoint.NEXT_STATEMENT));
  }

  public void resume(Optional<HaltPoint> haltPoint) {
    queue.post(unused -> loop.resume(haltPoint.orElse(null)));
  }

  /** Alters the rack without running it, halted or not, and records that for replay. */
  public CompletableFuture<Void> change(History.Action action) {
    return queue.submit(
        unused -> {
          changeNow(action);
          return null;
        });
  }

  /** The same on the simulator's own thread. */
  public void changeNow(History.Action action) throws SimulationException {
    timeline.change(action);
  }

  /** On the simulator's thread: notes a transfer of blocks. No step back goes behind it. */
  public void blocksChanged() {
    timeline.travel.blocksChanged();
  }

  /**
   * On the simulator's thread: whether the rack repeats its past. What changes it by itself, as a
   * held value does, must then keep still, because its changes are repeated too.
   */
  public boolean isReplaying() {
    return timeline.isReplaying();
  }

  /**
   * Records and does what runs the rack, as the mode switch and the power do. It ends a halt and
   * the run in progress.
   */
  public CompletableFuture<Void> operate(History.Action action) {
    var done = new CompletableFuture<Void>();
    queue
        .submit(
            unused -> {
              loop.resume(null);
              loop.schedule(action, done);
              return null;
            })
        .exceptionally(done::completeExceptionally);
    return done;
  }

  public void terminate() {
    timeline.travel.cancel();
    queue.post(unused -> loop.finish());
  }
}
