package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.internal.clock.ClockSetter;
import org.s5workbench.sim.internal.clock.RealTimeClock;
import org.s5workbench.sim.internal.clock.TimedJob;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;

/** What the CPUs of the S5-135U and S5-155U share. Only they can work with a coordinator. */
public abstract class MultiprocessorCpu extends SystemProgram {
  public final CoordinatorPort port = new CoordinatorPort(this);
  public final RealTimeClock clock = new RealTimeClock(machine);
  public final TimedJob timedJob = new TimedJob();
  public final ClockSetter clockSetter = new ClockSetter(clock, timedJob);

  /** A warm restart is finishing the interrupted cycle, with the outputs switched off. */
  private boolean inRemainingCycle;

  protected MultiprocessorCpu(Machine machine, ErrorTable errors) {
    super(machine, errors);
  }

  /** Another CPU has stopped. This is repeated until this one has stopped too. */
  protected abstract void stopWithPartner(FaultEvent halt);

  /** Ends a start-up, once the partners are ready. */
  protected abstract void enterCycle();

  /** Zeroes the output image and the digital outputs. */
  protected abstract void clearOutputs();

  /**
   * Clears what every cold restart clears: images, flags, timers, counters and the shared bytes.
   */
  public final void clearOperands(int sFlagBytes) {
    machine.clearImages();
    machine.clear(Area.F, 0, 256);
    machine.clear(Area.S, 0, sFlagBytes);
    machine.clear(Area.T, 0, 512);
    machine.clear(Area.C, 0, 512);
    machine.bus.interprocessorFlags.clear();
    machine.bus.semaphores.clear();
  }

  /**
   * Called in RUN after each restart. After a warm one, the outputs stay off until the cycle ends.
   */
  public final void beginRemainingCycle(boolean warm) {
    inRemainingCycle = warm;
    if (!cycle.isInProgram()) {
      endRemainingCycle();
    }
  }

  protected final void endRemainingCycle() {
    if (inRemainingCycle) {
      inRemainingCycle = false;
      clearOutputs();
    }
  }

  @Override
  public boolean enablesOutputs() {
    return super.enablesOutputs() && !inRemainingCycle;
  }
}
