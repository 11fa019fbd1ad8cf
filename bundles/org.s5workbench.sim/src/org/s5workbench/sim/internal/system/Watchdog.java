package org.s5workbench.sim.internal.system;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** The cycle monitoring. */
public final class Watchdog {
  private final Machine machine;
  private int millis;
  private long deadline = Long.MAX_VALUE;

  Watchdog(Machine machine) {
    this.machine = machine;
  }

  /** Starts a period of this length. */
  public void start(int limitMillis) {
    millis = limitMillis;
    deadline = machine.now + millis * Time.MILLISECOND;
  }

  /** Starts the period again, if one is running. */
  public void retrigger() {
    if (deadline != Long.MAX_VALUE) {
      start(millis);
    }
  }

  public void stop() {
    deadline = Long.MAX_VALUE;
  }

  long deadline() {
    return deadline;
  }

  FaultEvent expire() {
    retrigger();
    return FaultEvent.of(Fault.CYCLE_TIME, millis, millis);
  }
}
