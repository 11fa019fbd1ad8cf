package org.s5workbench.ui.tests;

import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.debug.internal.launch.LaunchSettings;
import org.s5workbench.debug.internal.model.S5Target;

/** Clears up the launches of a test. */
public final class Launches {
  private Launches() {}

  public static void endAll() throws CoreException {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    S5Target.running().forEach(S5Target::terminate);
    await("the end of all simulators", () -> S5Target.running().isEmpty());
    // The platform's jobs for a halt would otherwise open editors and views in the next test.
    awaitViews();
    launches.removeLaunches(launches.getLaunches());
    awaitViews();
    for (ILaunchConfiguration configuration : launches.getLaunchConfigurations()) {
      // It is kept from going with its project, as the Debug view may yet make a label from it.
      var kept = configuration.getWorkingCopy();
      LaunchSettings.defaults(LaunchSettings.of(kept).projectName()).writeTo(kept);
      kept.setMappedResources(null);
      kept.doSave();
    }
  }

  private static void awaitViews() {
    await(
        "the debug views",
        () -> {
          // All events, since the first may be the timer with which await wakes itself.
          boolean more = true;
          while (more) {
            more = Display.getCurrent().readAndDispatch();
          }
          return viewsAreIdle();
        });
  }

  private static boolean viewsAreIdle() {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getState() != Job.SLEEPING || job.getName().contains("Perspective"))
        .noneMatch(job -> job.getClass().getName().startsWith("org.eclipse.debug."));
  }
}
