package org.s5workbench.sim.internal.cpu948;

import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.BlockType;

/** Decides which interrupt of the CPU 948 is served, and when (section 4.4). */
final class Interrupts948 {
  /** The bits of OB 142's control word. */
  static final int CYCLIC = 1;

  static final int CLOCK_CONTROLLED = 2;
  static final int PROCESS = 4;
  static final int DELAYED = 8;

  static final int NOTHING_MASKED = -1;

  private static final long TIMED_NANOS = 285 * Time.MICROSECOND;
  private static final long PROCESS_NANOS = 260 * Time.MICROSECOND;

  /**
   * An interrupt that could be served.
   *
   * @param rank it interrupts levels of a lower priority than this
   * @param priority that of its level while it runs
   */
  record Request(int block, int rank, int priority) {}

  final TimedInterrupts948 timed;
  final ProcessInterrupts948 process;

  /** Whether OB 122 has disabled the interrupts until the cycle ends. */
  boolean disabled;

  /** The control word of OB 142. */
  int delayed;

  private final Cpu948 cpu;
  private final Machine m;

  Interrupts948(Cpu948 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    timed = new TimedInterrupts948(cpu);
    process = new ProcessInterrupts948(cpu);
  }

  void reset() {
    disabled = false;
    delayed = 0;
    timed.reset();
  }

  /** At the change to RUN: what came in the meantime is dropped. */
  void begin() {
    timed.begin();
    process.begin();
  }

  void checkpoint() {
    disable(false);
    m.interruptMask = NOTHING_MASKED;
    process.checkpoint();
  }

  /** OB 122. What comes while interrupts are disabled is lost, even if no boundary has seen it. */
  void disable(boolean on) {
    if (disabled && !on && cpu.mode() == Mode.RUN) {
      timed.register();
      process.register();
    }
    disabled = on;
  }

  boolean serve() {
    m.yieldAtBoundary = timed.isWaiting() || process.isWaiting();
    Level level = m.stack.level;
    if (!m.yieldAtBoundary || !level.atBoundary && !cpu.settings.atOperationBoundaries()) {
      return false;
    }
    if (timed.register() || process.register()) {
      return true;
    }
    Request byTime = disabled ? null : timed.next();
    Request byProcess = disabled ? null : process.next();
    boolean timeFirst = byTime != null && (byProcess == null || byTime.rank() > byProcess.rank());
    Request request = timeFirst ? byTime : byProcess;
    if (request == null || request.rank() <= level.priority) {
      return false;
    }
    nest(request, timeFirst);
    return true;
  }

  private void nest(Request request, boolean byTime) {
    if (byTime) {
      timed.served(request.block());
    } else {
      process.served(request.block());
    }
    String name = byTime ? "TIMED INTERRUPTS" : "PROCESS INTERRUPTS";
    if (m.interrupt(name, BlockType.OB, request.block(), request.priority())) {
      m.stack.inheritData();
      m.now += byTime ? TIMED_NANOS : PROCESS_NANOS;
    }
  }
}
