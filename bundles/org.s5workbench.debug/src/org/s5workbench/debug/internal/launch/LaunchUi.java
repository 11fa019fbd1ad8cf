package org.s5workbench.debug.internal.launch;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IStatusHandler;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.model.S5Target;

/** What a launch asks of the user interface, through the platform's status handlers. */
public sealed interface LaunchUi {
  /** The code under which the handler is registered. */
  int STATUS_CODE = 100;

  /** Save the project's editors. */
  record Save(IProject project) implements LaunchUi {}

  /** Tell the user why there is no launch. */
  record Refuse(LaunchRefusal refusal) implements LaunchUi {}

  /** Show the views for this target. */
  record Show(S5Target target) implements LaunchUi {}

  /** Show the view for the results of scenarios. */
  record ShowResults() implements LaunchUi {}

  /** False if there is no user interface, or if it could not do as asked. */
  default boolean ask() throws CoreException {
    IStatus status = new Status(IStatus.INFO, S5Debug.ID, STATUS_CODE, "", null);
    IStatusHandler handler = DebugPlugin.getDefault().getStatusHandler(status);
    return handler != null && Boolean.TRUE.equals(handler.handleStatus(status, this));
  }
}
