package org.s5workbench.debug.internal.model;

import java.util.concurrent.CompletionException;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IMemoryBlockRetrieval;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.sim.History;

/** A part of the debug model. */
public abstract class S5Element extends DebugElement {
  S5Element(S5Target target) {
    super(target);
  }

  public S5Target target() {
    return (S5Target) getDebugTarget();
  }

  /** The way to the rack, for reading. */
  public RackQueue queue() {
    return target().simulation().queue();
  }

  @Override
  public String getModelIdentifier() {
    return S5Debug.ID;
  }

  /** Changes the rack for one of the platform's views, and waits until that is done. */
  void alter(int cpu, String what, History.Action action) throws DebugException {
    try {
      target().perform(cpu, UserActions.unrecorded(what, action)).join();
    } catch (CompletionException e) {
      throw S5Debug.failure(e.getCause().getMessage());
    }
  }

  /** The memory of the element's CPU, or else of the CPU that was launched. */
  CpuMemory memory() {
    return target().launchedCpu().memory();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == IMemoryBlockRetrieval.class ? type.cast(memory()) : super.getAdapter(type);
  }
}
