package org.s5workbench.debug.internal.launch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.connect.ConnectionSettings;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.model.BlockFrame;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.link.LinkException;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.RackSetup;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;

/** Compiles a project, loads it into a new rack and starts that. */
public final class SimulatorLauncher extends S5Launcher {
  private static final int RELEASE_TRIES = 10;
  private static final Duration RELEASE_PAUSE = Duration.ofMillis(100);

  private record Loaded(IProject project, RackSetup setup, Rack rack, Speed speed) {}

  @Override
  protected void check(ILaunchConfiguration configuration, IProgressMonitor monitor)
      throws CoreException {
    Optional<IProject> project = LaunchSettings.of(configuration).project();
    if (project.isPresent()) {
      new LaunchUi.Save(project.get()).ask();
    }
    load(configuration, monitor);
  }

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    Loaded loaded = load(configuration, monitor);
    boolean replaces = retireEarlierLaunches(loaded.project());
    launch.setSourceLocator(BlockFrame::sourceOf);
    var target =
        new S5Target(launch, loaded.project(), loaded.setup(), loaded.rack(), loaded.speed());
    try {
      connect(target, ConnectionSettings.of(configuration), replaces ? RELEASE_TRIES : 1);
    } catch (LinkException | NotationException e) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      tell(
          new LaunchRefusal(
              e.getMessage()
                  + ".\n\nNothing was launched. The ports are set on the Connections tab of the launch configuration."));
      return;
    }
    try {
      new LaunchUi.Show(target).ask();
    } catch (CoreException e) {
      target.connections().close();
      throw e;
    }
    target.start(LaunchSettings.of(configuration).stopAtStartUp());
  }

  /** The system takes a moment to release the ports of a launch that has just been replaced. */
  private static void connect(S5Target target, ConnectionSettings settings, int tries)
      throws LinkException, NotationException {
    try {
      target.connections().open(settings);
    } catch (LinkException e) {
      if (tries == 1) {
        throw e;
      }
      LockSupport.parkNanos(RELEASE_PAUSE.toNanos());
      connect(target, settings, tries - 1);
    }
  }

  /**
   * Ends the project's earlier simulators, which users would confuse with the new one. False if
   * there was none.
   */
  private static boolean retireEarlierLaunches(IProject project) {
    List<S5Target> earlier =
        S5Target.running().stream()
            .filter(it -> it.project().equals(project) && !it.simulation().isFollowing())
            .toList();
    for (S5Target target : earlier) {
      target.connections().close();
      target.terminate();
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(target.getLaunch());
    }
    return !earlier.isEmpty();
  }

  private static Loaded load(ILaunchConfiguration configuration, IProgressMonitor monitor)
      throws CoreException {
    var settings = LaunchSettings.of(configuration);
    var connections = ConnectionSettings.of(configuration);
    Optional<String> fault = settings.fault().or(connections::fault);
    if (fault.isPresent()) {
      throw new LaunchRefusal(fault.get());
    }
    IProject project = settings.project().orElseThrow();
    try {
      Program program = S5Projects.program(project, monitor);
      if (program.hasErrors()) {
        throw LaunchRefusal.ofErrors(project, program);
      }
      RackSetup setup = RackSetup.of(program, S5Projects.loaded(project).rack());
      // Only loading shows whether the CPUs are simulated, and whether the blocks fit.
      Rack rack = setup.build();
      connections.prepare(rack.cpu(setup.place()));
      return new Loaded(project, setup, rack, Speed.parse(settings.speed()));
    } catch (ProjectException | SimulationException | NotationException e) {
      throw new LaunchRefusal(project.getName() + " cannot be simulated: " + e.getMessage());
    }
  }
}
