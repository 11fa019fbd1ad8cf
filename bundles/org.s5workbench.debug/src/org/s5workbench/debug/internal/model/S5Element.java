package org.s5workbench.debug.internal.model;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IMemoryBlockRetrieval;
import org.s5workbench.debug.internal.S5Debug;

/** A part of the debug model. */
public abstract class S5Element extends DebugElement {
  S5Element(S5Target target) {
    super(target);
  }

  public S5Target target() {
    return (S5Target) getDebugTarget();
  }

  @Override
  public String getModelIdentifier() {
    return S5Debug.ID;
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
