package org.s5workbench.debug.internal.breakpoints;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.Breakpoint;
import org.eclipse.debug.core.model.IBreakpoint;
import org.s5workbench.debug.internal.S5Debug;

/** Halts on any CPU error, also one that the program handles, and on any STOP. */
public final class ErrorBreakpoint extends Breakpoint {
  private static final String MARKER = S5Debug.ID + ".errorBreakpoint";

  /** The workspace has at most one. */
  public static Optional<ErrorBreakpoint> find() {
    return Breakpoints.all(ErrorBreakpoint.class).findFirst();
  }

  /** Makes and registers it, or enables the one that there is. */
  public static IBreakpoint set() throws CoreException {
    Optional<ErrorBreakpoint> existing = find();
    if (existing.isPresent()) {
      existing.get().setEnabled(true);
      return existing.get();
    }
    return Breakpoints.register(
        new ErrorBreakpoint(), ResourcesPlugin.getWorkspace().getRoot(), MARKER, Map.of());
  }

  @Override
  public String getModelIdentifier() {
    return S5Debug.ID;
  }
}
