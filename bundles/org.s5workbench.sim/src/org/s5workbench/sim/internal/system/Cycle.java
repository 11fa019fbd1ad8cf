package org.s5workbench.sim.internal.system;

/** Takes a CPU through the phases of its cycle, and counts and times the cycles in nanoseconds. */
public final class Cycle {
  /** What the cycle does next. */
  private enum Phase {
    INPUTS,
    PROGRAM,
    OUTPUTS,
    END
  }

  /** Runs when the inputs have been read, and again before the outputs are written. */
  public Runnable checkpoint = () -> {};

  private final SystemProgram cpu;
  private Phase phase = Phase.INPUTS;
  private long count;
  private long start;
  private long last;
  private long shortest;
  private long longest;
  private long progress;

  Cycle(SystemProgram cpu) {
    this.cpu = cpu;
  }

  /** Does the next phase. */
  void proceed() {
    switch (phase) {
      case INPUTS -> {
        phase = Phase.PROGRAM;
        startTiming();
        cpu.beginCycle();
      }
      case PROGRAM -> {
        phase = Phase.OUTPUTS;
        checkpoint.run();
        cpu.startCyclicBlock();
      }
      case OUTPUTS -> {
        phase = Phase.END;
        checkpoint.run();
        cpu.endCycle();
      }
      default -> end();
    }
  }

  private void end() {
    rewind();
    count++;
    last = cpu.machine.now - start;
    shortest = longest == 0 ? last : Math.min(shortest, last);
    longest = Math.max(longest, last);
    noteProgress();
    cpu.watchdog.stop();
    cpu.stopIfRequested();
  }

  void rewind() {
    phase = Phase.INPUTS;
  }

  void startTiming() {
    start = cpu.machine.now;
  }

  void noteProgress() {
    progress = cpu.machine.now;
  }

  void forgetExtremes() {
    shortest = 0;
    longest = 0;
  }

  /** Whether the inputs have been read and the outputs not yet written. */
  public boolean isInProgram() {
    return phase == Phase.PROGRAM || phase == Phase.OUTPUTS;
  }

  public boolean hasBegun() {
    return phase != Phase.INPUTS;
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

  /**
   * The shortest and the longest count from the last start-up, and are 0 until a cycle has ended.
   */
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
