package org.s5workbench.sim.internal.clock;

import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.SystemProgram;

/** The time that OB 153 sets for the delay interrupt. */
public final class DelayTimer {
  private final Machine machine;
  private long end = Long.MAX_VALUE;

  public DelayTimer(Machine machine) {
    this.machine = machine;
  }

  public void start(int millis) {
    end = machine.now + millis * SystemProgram.MILLISECOND;
  }

  public void cancel() {
    end = Long.MAX_VALUE;
  }

  /** {@link Long#MAX_VALUE} while none runs. */
  public long end() {
    return end;
  }

  /** True once, when the time is over. */
  public boolean takeElapsed() {
    boolean elapsed = machine.now >= end;
    if (elapsed) {
      cancel();
    }
    return elapsed;
  }

  public int remainingMillis() {
    long nanos = end == Long.MAX_VALUE ? 0 : Math.max(0, end - machine.now);
    return (int) ((nanos + SystemProgram.MILLISECOND - 1) / SystemProgram.MILLISECOND);
  }
}
