package org.s5workbench.debug.internal.breakpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.s5workbench.debug.internal.S5Debug;

/** The S5 breakpoints in the platform's breakpoint manager. */
final class Breakpoints {
  private Breakpoints() {}

  static <T> Stream<T> all(Class<T> kind) {
    return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(S5Debug.ID))
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  /** Gives a new breakpoint its marker, and enables it. */
  static <T extends IBreakpoint> T register(
      T breakpoint, IResource resource, String markerType, Map<String, Object> attributes)
      throws CoreException {
    Map<String, Object> all = new HashMap<>(attributes);
    all.putAll(Map.of(IBreakpoint.ID, S5Debug.ID, IBreakpoint.ENABLED, true));
    breakpoint.setMarker(resource.createMarker(markerType, all));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(breakpoint);
    return breakpoint;
  }
}
