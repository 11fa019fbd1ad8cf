package org.s5workbench.debug.internal.scenario;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.s5workbench.debug.internal.launch.LaunchRefusal;
import org.s5workbench.debug.internal.launch.LaunchUi;
import org.s5workbench.debug.internal.launch.S5Launcher;
import org.s5workbench.debug.internal.model.BlockFrame;

/** Runs or debugs scenarios, on a thread of their own. */
public final class ScenarioLauncher extends S5Launcher {
  @Override
  protected void check(ILaunchConfiguration configuration, IProgressMonitor monitor)
      throws CoreException {
    var settings = ScenarioSettings.of(configuration);
    if (settings.fault().isPresent()) {
      throw new LaunchRefusal(settings.fault().get());
    }
    new LaunchUi.Save(settings.resource().orElseThrow().getProject()).ask();
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    var settings = ScenarioSettings.of(configuration);
    var run = new ScenarioRun(settings, settings.resource().orElseThrow(), launch);
    launch.setSourceLocator(BlockFrame::sourceOf);
    new LaunchUi.ShowResults().ask();
    var thread =
        new Thread(
            () -> {
              run.run();
              // The results view has all that is left of it.
              DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
            },
            "S5 Scenarios");
    thread.setDaemon(true);
    thread.start();
  }
}
