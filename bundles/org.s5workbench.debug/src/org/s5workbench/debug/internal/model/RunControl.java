package org.s5workbench.debug.internal.model;

import java.util.Optional;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IDisconnect;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;

/**
 * An element that can be suspended, resumed, disconnected and terminated, which always acts on the
 * whole rack.
 */
public abstract class RunControl extends S5Element
    implements ISuspendResume, IDisconnect, ITerminate {
  RunControl(S5Target target) {
    super(target);
  }

  @Override
  public boolean canResume() {
    return isSuspended();
  }

  @Override
  public boolean canSuspend() {
    return target().isDebugging() && !isSuspended() && !isTerminated();
  }

  @Override
  public boolean isSuspended() {
    return target().halt().isPresent();
  }

  @Override
  public void resume() {
    target().state().run(null, DebugEvent.CLIENT_REQUEST, Optional.empty());
  }

  @Override
  public void suspend() {
    if (canSuspend()) {
      target().simulation().suspend();
    }
  }

  @Override
  public boolean canDisconnect() {
    return target().state().isAttached() && !isTerminated();
  }

  /** The rack runs on without breakpoints. */
  @Override
  public void disconnect() {
    target().state().disconnect();
  }

  /**
   * Always false. Otherwise the platform would treat the launch as ended while the rack still runs.
   */
  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return target().state().hasEnded();
  }

  @Override
  public void terminate() {
    target().simulation().terminate();
  }
}
