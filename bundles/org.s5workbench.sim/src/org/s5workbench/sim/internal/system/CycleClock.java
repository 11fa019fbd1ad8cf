package org.s5workbench.sim.internal.system;

import org.s5workbench.sim.internal.machine.Machine;

/** Counts and times a CPU's cycles, in nanoseconds. */
public final class CycleClock {
  private final Machine machine;
  private long count;
  private long start;
  private long last;
  private long shortest;
  private long longest;
  private long progress;

  CycleClock(Machine machine) {
    this.machine = machine;
  }

  void begin() {
    start = machine.now;
  }

  void end() {
    count++;
    last = machine.now - start;
    shortest = longest == 0 ? last : Math.min(shortest, last);
    longest = Math.max(longest, last);
    noteProgress();
  }

  void noteProgress() {
    progress = machine.now;
  }

  void forgetExtremes() {
    shortest = 0;
    longest = 0;
  }

  public long count() {
    return count;
  }

  /** When the running cycle began. */
  public long start() {
    return start;
  }

  public long last() {
    return last;
  }

  /** Like the longest, since the last start-up; 0 before a cycle has ended. */
  public long shortest() {
    return shortest;
  }

  public long longest() {
    return longest;
  }

  /** When a cycle last ended, or a start-up began or ended. */
  public long lastProgress() {
    return progress;
  }
}
