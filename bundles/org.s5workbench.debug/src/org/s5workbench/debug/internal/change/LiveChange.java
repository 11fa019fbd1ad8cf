package org.s5workbench.debug.internal.change;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.CpuFacts;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.project.ProjectException;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.inspect.PendingParameters;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** Keeps the program of one running CPU equal to its saved project. */
public final class LiveChange {
  /** Is called on any thread but the UI's. */
  public interface User {
    /** Blocks until it is answered. */
    Transfer.Choice ask(BlockId dataBlock);

    void tell(Outcome outcome);
  }

  /**
   * @param inStep false while the CPU does not run what is saved
   */
  public record Outcome(String message, boolean inStep) {}

  private static final int SETTLE_MILLIS = 150;

  private final S5Target target;
  private final CpuProgram running;
  private final IProject project;
  private final User user;
  private final Baseline baseline;
  private final IResourceChangeListener saves = this::saved;
  private final Job job = Job.createSystem("Transferring to the simulator", this::compare);
  private volatile Program offered;
  private volatile boolean behind;

  public LiveChange(S5Target target, CpuProgram running, IProject project, User user) {
    this.target = target;
    this.running = running;
    this.project = project;
    this.user = user;
    offered = running.map().program();
    baseline = new Baseline(offered);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
  }

  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
  }

  /**
   * Notes that the CPU's values were copied into the listing, so that saving it transfers nothing.
   */
  public void copiedBack(BinaryBlock block) {
    baseline.copiedBack(block);
  }

  private void saved(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(project.getFullPath());
    if (delta != null) {
      job.schedule(SETTLE_MILLIS);
    }
  }

  private void compare(IProgressMonitor monitor) {
    if (target.isTerminated() || !S5Projects.isS5(project)) {
      return;
    }
    try {
      Program saved = S5Projects.program(project, monitor);
      if (!saved.text().equals(offered.text()) || saved.hasErrors() != offered.hasErrors()) {
        offered = saved;
        offer(saved);
      }
    } catch (ProjectException e) {
      refuse(e.getMessage());
    } catch (SimulationException ended) {
      dispose();
    }
  }

  private void offer(Program saved) throws SimulationException {
    Optional<Problem> error = saved.problems().stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      String file = Path.of(error.get().file()).getFileName().toString();
      refuse("%s, line %d: %s".formatted(file, error.get().line(), error.get().message()));
    } else if (saved.cpu() != running.map().program().cpu()) {
      refuse("the project now has another CPU; launch it again");
    } else {
      Simulation simulation = target.simulation();
      Transfer transfer = simulation.queue().call(rack -> baseline.transferTo(saved));
      Map<BlockId, Transfer.Choice> choices = new HashMap<>();
      for (BlockId block :
          simulation.queue().call(rack -> transfer.conflicts(rack.cpu(running.cpu())))) {
        choices.put(block, user.ask(block));
      }
      if (!transfer.isEmpty() && target.isSuspended()) {
        tell("The saved blocks will be transferred at the end of the cycle.", false);
      }
      CycleEnd.await(simulation, running.cpu(), cpu -> apply(saved, transfer, choices, cpu));
    }
  }

  private void apply(
      Program saved, Transfer transfer, Map<BlockId, Transfer.Choice> choices, Cpu cpu) {
    if (saved != offered) {
      return;
    }
    if (!choices.keySet().containsAll(transfer.conflicts(cpu))) {
      // The program has written to a data block since it was looked at.
      offered = running.map().program();
      job.schedule();
      return;
    }
    try {
      if (!transfer.isEmpty()) {
        int index = cpu.index();
        target.performNow(
            index,
            UserActions.unrecorded(
                "saved blocks were transferred",
                rack -> transfer.applyTo(rack.cpu(index), choices)));
        target.simulation().blocksChanged();
        StopReportProbe.noteTransfer(
            target.simulation(), cpu, running.map(), transfer.blocks(choices));
        String advice = CpuFacts.advice(PendingParameters.of(cpu));
        tell((S5Debug.sentence(transfer.describe(choices)) + " " + advice).strip(), true);
      } else if (behind) {
        tell("The CPU runs the saved program.", true);
      }
      baseline.follow(saved);
      running.map().follow(saved);
      // Worked out here, so that the UI thread does not have to.
      running.map().io();
      ForeignBlocks.recheck(target, cpu);
      target.programChanged();
    } catch (SimulationException e) {
      refuse(e.getMessage());
    }
  }

  private void refuse(String reason) {
    tell("Not transferred; the CPU keeps its program. " + S5Debug.sentence(reason), false);
  }

  private void tell(String message, boolean inStep) {
    behind = !inStep;
    user.tell(new Outcome(message, inStep));
  }
}
