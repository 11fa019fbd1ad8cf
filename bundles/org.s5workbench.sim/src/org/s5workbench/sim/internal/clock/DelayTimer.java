package org.s5workbench.sim.internal.clock;

import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** The time that OB 153 sets for the delay interrupt. */
public final class DelayTimer {
  /** How a call of OB 153 has ended. */
  public enum Result {
    DONE,
    WRONG_FUNCTION,
    NO_DELAY
  }

  private final Machine machine;
  private long end = Long.MAX_VALUE;

  public DelayTimer(Machine machine) {
    this.machine = machine;
  }

  /**
   * Does what OB 153 is asked: 1 in ACCU 1 starts the time in ACCU 2, 2 stops it, and 3 reads it.
   */
  public Result serve(Level r) {
    int function = r.accu1 & 0xFFFF;
    int millis = r.accu2 & 0xFFFF;
    if (function < 1 || function > 3) {
      return Result.WRONG_FUNCTION;
    } else if (function > 1) {
      r.accu1 = remainingMillis();
      end = function == 2 ? Long.MAX_VALUE : end;
    } else if (millis == 0) {
      return Result.NO_DELAY;
    } else {
      end = machine.now + millis * Time.MILLISECOND;
    }
    return Result.DONE;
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

  private int remainingMillis() {
    long nanos = end == Long.MAX_VALUE ? 0 : Math.max(0, end - machine.now);
    return (int) ((nanos + Time.MILLISECOND - 1) / Time.MILLISECOND);
  }
}
