package org.s5workbench.debug.internal.model;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.core.DebugEvent;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.sim.History;
import org.s5workbench.sim.SimulationException;

/** Whether a target is attached, halted, stepping or ended, and the events that tell of it. */
final class RunState implements Simulation.Listener {
  private final S5Target target;
  private volatile boolean attached;
  private volatile Halt halt;
  private volatile S5Thread stepping;
  private volatile boolean ended;

  RunState(S5Target target, boolean attached) {
    this.target = target;
    this.attached = attached;
  }

  boolean isAttached() {
    return attached;
  }

  Optional<Halt> halt() {
    return Optional.ofNullable(halt);
  }

  synchronized void attach() {
    if (target.canAttach()) {
      attached = true;
      target.simulation().setDebugging(true);
      target.breakpoints().connect(target);
      fireStates();
    }
  }

  synchronized void disconnect() {
    if (target.canDisconnect()) {
      attached = false;
      target.breakpoints().disconnect(target);
      target.simulation().setDebugging(false);
      if (halt != null) {
        resumed(null, DebugEvent.CLIENT_REQUEST);
      }
      stepping = null;
      target.simulation().resume(Optional.empty());
      fireStates();
    }
  }

  synchronized CompletableFuture<Void> operate(History.Action action) {
    if (target.simulation().isFollowing()) {
      return CompletableFuture.failedFuture(
          new SimulationException("the scenario works the switches of this rack"));
    }
    if (halt != null) {
      resumed(null, DebugEvent.CLIENT_REQUEST);
    }
    return target.simulation().operate(action);
  }

  private void fireStates() {
    target.fireChangeEvent(DebugEvent.STATE);
    target.threads().forEach(thread -> thread.fireChangeEvent(DebugEvent.STATE));
  }

  synchronized void travel(S5Thread thread, Destination destination) {
    if (thread.canStepBack()) {
      resumed(thread, DebugEvent.STEP_INTO);
      target.simulation().travel(destination);
    }
  }

  boolean hasEnded() {
    return ended;
  }

  boolean isStepping(S5Thread thread) {
    return stepping == thread;
  }

  /**
   * @param thread the one that steps, or null
   */
  synchronized void run(S5Thread thread, int detail, Optional<HaltPoint> haltPoint) {
    if (halt != null) {
      // The platform tells of a changed breakpoint only after its next build.
      target.breakpoints().update();
      resumed(thread, detail);
      target.simulation().resume(haltPoint);
    }
  }

  private void resumed(S5Thread thread, int detail) {
    halt = null;
    stepping = thread;
    target
        .threads()
        .forEach(it -> it.fireResumeEvent(it == thread ? detail : DebugEvent.CLIENT_REQUEST));
    target.simulation().past().ifPresent(labelled -> target.fireChangeEvent(DebugEvent.STATE));
  }

  @Override
  public synchronized void halted(Halt newHalt) {
    if (!attached) {
      target.simulation().resume(Optional.empty());
      return;
    }
    target.display().nextHalt();
    target.threads().forEach(thread -> thread.halted(newHalt));
    stepping = null;
    halt = newHalt;
    // The Debug view selects the thread that it hears of first.
    target.threads().stream()
        .sorted(Comparator.comparing(thread -> thread.index() != newHalt.cpu()))
        .forEach(thread -> thread.fireSuspendEvent(thread.suspendDetail(newHalt)));
  }

  @Override
  public void modesChanged() {
    target.threads().forEach(thread -> thread.fireChangeEvent(DebugEvent.STATE));
  }

  @Override
  public void requestFailed(RuntimeException defect) {
    ILog.get()
        .error("A request to the simulator of " + target.project().getName() + " failed", defect);
  }

  @Override
  public void ended(Optional<RuntimeException> failure) {
    failure.ifPresent(
        e -> ILog.get().error("The simulator of " + target.project().getName() + " failed", e));
    target.connections().close();
    ended = true;
    halt = null;
    stepping = null;
    target.breakpoints().disconnect(target);
    target.fireTerminateEvent();
  }
}
