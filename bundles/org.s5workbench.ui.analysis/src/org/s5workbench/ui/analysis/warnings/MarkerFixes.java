package org.s5workbench.ui.analysis.warnings;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.core.S5Projects;

/** Offers to turn a warning off in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Warning.ofId(marker.getAttribute(S5Projects.PROBLEM_ID, "")).stream()
        .map(warning -> new TurnOff(marker.getResource().getProject(), warning))
        .toArray(IMarkerResolution[]::new);
  }
}
