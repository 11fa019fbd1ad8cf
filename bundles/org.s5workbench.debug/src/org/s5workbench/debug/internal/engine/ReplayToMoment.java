package org.s5workbench.debug.internal.engine;

import java.util.function.BooleanSupplier;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.BlockId;

/** Ends a replay at a given moment. Breakpoints are ignored until then. */
final class ReplayToMoment implements Monitor {
  /** More than the statements that can run before {@link #watches} is asked again. */
  private static final long NEAR = 500_000;

  private final Rack rack;
  private final long moment;
  private final Monitor probes;
  private final BooleanSupplier early;
  private final Runnable arrive;
  private boolean done;

  /**
   * @param early whether to end the replay at the next chance
   */
  ReplayToMoment(Rack rack, long moment, Monitor probes, BooleanSupplier early, Runnable arrive) {
    this.probes = probes;
    this.rack = rack;
    this.moment = moment;
    this.early = early;
    this.arrive = arrive;
  }

  void arriveIfDue() {
    if (!done && (rack.moment() >= moment || early.getAsBoolean())) {
      done = true;
      arrive.run();
    }
  }

  @Override
  public boolean watches(Cpu cpu, BlockId block) {
    return moment - rack.moment() < NEAR || probes.watches(cpu, block);
  }

  @Override
  public void beforeStatement(Position position) {
    probes.beforeStatement(position);
    arriveIfDue();
  }

  @Override
  public void cycleEnded(Cpu cpu) {
    probes.cycleEnded(cpu);
    arriveIfDue();
  }

  @Override
  public void failed(Cpu cpu, StopReport error) {
    arriveIfDue();
  }

  @Override
  public void stopped(Cpu cpu) {
    probes.stopped(cpu);
    arriveIfDue();
  }
}
