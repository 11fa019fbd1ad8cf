package org.s5workbench.sim.internal.system;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.BlockType;

/**
 * Decides what a CPU does next: its system program's work, or statements of the user's program. It
 * never waits for a block to end, so a run can end at any statement and go on later.
 */
public final class Dispatcher {
  private final SystemProgram cpu;
  private final Machine machine;
  private final Deque<Integer> startUpBlocks = new ArrayDeque<>();
  private String startUpName;
  private StopReport survivedError;
  private long nextTick = Time.TICK;

  Dispatcher(SystemProgram cpu) {
    this.cpu = cpu;
    this.machine = cpu.machine;
  }

  void queueStartUp(String levelName, List<Integer> blocks) {
    startUpName = levelName;
    startUpBlocks.clear();
    startUpBlocks.addAll(blocks);
  }

  /** Drops the ticks of the time without power. */
  void skipTicks() {
    nextTick = (machine.now / Time.TICK + 1) * Time.TICK;
  }

  /** Does one piece of work. A program's turn ends by {@code until}; other work may pass it. */
  public void step(long until) {
    if (!cpu.isPowered()) {
      machine.now = Math.max(machine.now, until);
      return;
    }
    FaultEvent event = machine.takeFault();
    if (event != null) {
      handle(event);
    } else if (machine.now >= nextTick) {
      nextTick += Time.TICK;
      cpu.tick();
    } else if (machine.now >= cpu.watchdog.deadline()) {
      handle(cpu.watchdog.expire());
    } else if (!cpu.admitsInterrupts() || !cpu.serveInterrupts()) {
      work(Math.min(Math.min(until, nextTick), Math.min(cpu.watchdog.deadline(), cpu.nextAlarm())));
    }
  }

  private void handle(FaultEvent event) {
    StopReport error = cpu.interpreter.watcher == null ? null : describe(event);
    cpu.react(event);
    survivedError = cpu.mode() == Mode.STOP ? null : error;
  }

  private StopReport describe(FaultEvent event) {
    Level level = machine.stack.level;
    FaultEvent earlier = level.faultEvent;
    // A level that has a fault names the failed statement, and not the next one.
    level.faultEvent = event;
    List<Place> path = machine.stack.path();
    level.faultEvent = earlier;
    Fault fault = event.fault();
    return new StopReport(cpu.errors.of(fault).cause(), event.cause(), fault.advice(), path);
  }

  /** The error that has just happened without stopping the CPU. It is kept only for a debugger. */
  public Optional<StopReport> takeSurvivedError() {
    Optional<StopReport> taken = Optional.ofNullable(survivedError);
    survivedError = null;
    return taken;
  }

  private void work(long deadline) {
    CallStack stack = machine.stack;
    if (stack.isBusy()) {
      cpu.interpreter.run(deadline);
      if (stack == machine.stack && !stack.isBusy()) {
        Level ended = stack.level;
        stack.popLevel();
        cpu.levelEnded(ended);
      }
    } else if (cpu.mode() == Mode.RUN) {
      cpu.cycle.proceed();
    } else if (cpu.mode() == Mode.STOP) {
      cpu.whileStopped(deadline);
    } else if (!startUpBlocks.isEmpty()) {
      machine.start(startUpName, BlockType.OB, startUpBlocks.remove());
    } else if (!cpu.stopIfRequested()) {
      cpu.finishStartUp();
    }
  }
}
