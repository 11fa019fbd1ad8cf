package org.s5workbench.sim.internal.machine;

/** Units of the simulated time, which counts nanoseconds. */
public final class Time {
  public static final long MICROSECOND = 1000;
  public static final long MILLISECOND = 1000 * MICROSECOND;

  /** The period in which the system program updates timers and clocks. */
  public static final long TICK = 10 * MILLISECOND;

  private Time() {}
}
