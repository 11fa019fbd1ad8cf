package org.s5workbench.debug.internal.connect;

import java.util.concurrent.CompletableFuture;
import org.s5workbench.debug.internal.change.ForeignBlocks;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.link.ClientAccess;
import org.s5workbench.link.ClientCpu;
import org.s5workbench.link.CpuChanges;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.SimulationException;

/** Puts what one job of a client alters into the history, so that stepping back can repeat it. */
final class RecordedChanges implements CpuChanges {
  private final S5Target target;
  private final int index;
  private final UserActions actions;
  private volatile CompletableFuture<Void> operationBegun = CompletableFuture.completedFuture(null);
  private Cpu cpu;
  private boolean changed;

  RecordedChanges(S5Target target) {
    this.target = target;
    index = target.program().cpu();
    actions = target.launchedCpu().actions();
  }

  /** On the simulator's thread. */
  <T> T serve(Rack rack, ClientAccess.Request<T> request) throws SimulationException {
    cpu = rack.cpu(index);
    try {
      return request.serve(new ClientCpu(cpu, this));
    } finally {
      if (changed) {
        ForeignBlocks.find(target, cpu);
        target.refresh();
      }
    }
  }

  /** A stop or a start runs the rack, which can be done only after the job. */
  CompletableFuture<Void> operationBegun() {
    return operationBegun;
  }

  @Override
  public void change(Change change) throws SimulationException {
    requirePresent();
    changed = true;
    target.performNow(
        index,
        UserActions.unrecorded(
            "a client wrote to the CPU", rack -> change.applyTo(rack.cpu(index))));
  }

  @Override
  public void stop() throws SimulationException {
    operate(actions.stop());
  }

  @Override
  public void restart(Restart kind) throws SimulationException {
    operate(actions.restart(kind));
  }

  @Override
  public void overallReset() throws SimulationException {
    operate(actions.overallReset());
  }

  private void operate(UserAction action) throws SimulationException {
    requirePresent();
    var begun = new CompletableFuture<Void>();
    operationBegun = begun;
    UserAction.Work work =
        rack -> {
          begun.complete(null);
          return action.work().perform(rack);
        };
    target
        .perform(index, new UserAction(true, work))
        .whenComplete((done, failure) -> begun.complete(null))
        .thenRun(() -> ForeignBlocks.find(target, cpu));
  }

  /**
   * Refuses changes in the past. Otherwise a panel that writes in each cycle would discard the
   * recorded future.
   */
  private void requirePresent() throws SimulationException {
    if (target.simulation().isReplaying()) {
      throw new SimulationException("the debugger has gone back in time");
    }
  }
}
