package org.s5workbench.debug.internal.connect;

import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.link.RackAccess;
import org.s5workbench.link.SerialBridge;
import org.s5workbench.sim.SimulationException;

/**
 * The rack for the partner on the second interface. The partner cannot go back in time, so the line
 * pauses while the rack is in its past. Thus no byte is sent twice, and no received byte discards
 * the recorded future.
 */
final class PartnerAccess implements RackAccess, SerialBridge.Inlet {
  private static final int RETRY_MILLIS = 20;

  private record Answer<T>(T value) {}

  private final S5Target target;
  private final int cpu;

  PartnerAccess(S5Target target) {
    this.target = target;
    cpu = target.program().cpu();
  }

  @Override
  public <T> T call(RackAccess.Job<T> job) throws SimulationException {
    Simulation simulation = target.simulation();
    while (true) {
      Answer<T> answer =
          simulation
              .queue()
              .call(rack -> simulation.isReplaying() ? null : new Answer<>(job.run(rack.cpu(cpu))));
      if (answer != null) {
        return answer.value();
      }
      try {
        Thread.sleep(RETRY_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new SimulationException("the wait for the simulator was interrupted");
      }
    }
  }

  @Override
  public void receive(byte[] bytes) throws SimulationException {
    call(
        unused -> {
          target.performNow(cpu, UserActions.send(cpu, bytes));
          return null;
        });
  }
}
