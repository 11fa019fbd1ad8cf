package org.s5workbench.sim.internal.rack;

import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.internal.interpreter.Interpreter;
import org.s5workbench.step5.BlockId;

/** Joins one CPU to a debugger's {@link Monitor}, to its observers and to a replay. */
final class MonitorAdapter implements Interpreter.Watcher, Position {
  private final SimulatedCpu cpu;

  private final Scheduler scheduler;
  private long cycles;
  private Mode mode;
  private boolean atStatement;
  private boolean disturbed;

  MonitorAdapter(SimulatedCpu cpu, Scheduler scheduler) {
    this.cpu = cpu;

    this.scheduler = scheduler;
    cycles = cpu.cycles();
    mode = cpu.mode();
  }

  boolean isAtStatement() {
    return atStatement;
  }

  /** Tells the monitor what has happened since the last time. */
  void announce() {
    Monitor monitor = scheduler.monitor;
    cpu.system.dispatcher.takeSurvivedError().ifPresent(error -> monitor.failed(cpu, error));
    if (cycles != cpu.cycles()) {
      cycles = cpu.cycles();
      monitor.cycleEnded(cpu);
    }
    if (mode != cpu.mode()) {
      mode = cpu.mode();
      if (mode == Mode.STOP) {
        monitor.stopped(cpu);
      }
    }
  }

  @Override
  public boolean watches(BlockId block) {
    return needsEveryStatement() || scheduler.monitor.watches(cpu, block);
  }

  @Override
  public Optional<Set<Integer>> watchedOffsets(BlockId block) {
    return needsEveryStatement() ? Optional.empty() : scheduler.monitor.watchedOffsets(cpu, block);
  }

  private boolean needsEveryStatement() {
    return !cpu.observers.isEmpty() || scheduler.awaitsChange();
  }

  @Override
  public boolean beforeStatement() {
    atStatement = true;
    disturbed = false;
    BlockId block = block();
    try {
      scheduler.repeatChanges();
      Monitor monitor = scheduler.monitor;
      if (monitor.watches(cpu, block) && !cpu.machine.isYielding()) {
        monitor.beforeStatement(this);
      }
    } finally {
      atStatement = false;
    }
    // The debugger may have stopped the CPU meanwhile, which makes the machine yield.
    boolean executes = !scheduler.aborted && !cpu.machine.isYielding();
    if (executes && !cpu.observers.isEmpty()) {
      cpu.observers.beforeStatement();
    }
    return executes;
  }

  @Override
  public boolean afterStatement() {
    cpu.observers.afterStatement();
    return !disturbed;
  }

  /** Ends the turn after this statement, so that the system program sees an outside change. */
  void disturb() {
    disturbed = true;
  }

  @Override
  public Cpu cpu() {
    return cpu;
  }

  @Override
  public BlockId block() {
    return cpu.machine.stack.frame.code.id;
  }

  @Override
  public int offset() {
    return cpu.machine.stack.frame.next;
  }

  @Override
  public int depth() {
    return cpu.machine.stack.depth();
  }
}
