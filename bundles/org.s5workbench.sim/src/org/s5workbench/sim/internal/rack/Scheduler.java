package org.s5workbench.sim.internal.rack;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.multi.Coordinator;
import org.s5workbench.step5.BlockId;

/**
 * Runs the CPUs of a rack in one time. The CPU that is furthest behind, or the leftmost of those,
 * takes the next turn, so a run never depends on the host.
 */
final class Scheduler {
  /** The longest turn of a program while there are other CPUs. */
  private static final long TURN = 20 * Time.MICROSECOND;

  /** The same among joined controllers. It is shorter than one character on the fastest line. */
  private static final long JOINED_TURN = 250 * Time.MICROSECOND;

  private static final RunResult DONE = new RunResult(RunResult.Outcome.DONE, "");
  private static final RunResult ABORTED =
      new RunResult(RunResult.Outcome.ABORTED, "the run was aborted");

  /** The monitor while no debugger is attached. */
  static final Monitor NOBODY =
      new Monitor() {
        @Override
        public boolean watches(Cpu cpu, BlockId block) {
          return false;
        }

        @Override
        public void beforeStatement(Position position) {}
      };

  transient volatile Monitor monitor = NOBODY;
  transient volatile boolean aborted;

  /** Null unless a history is recorded. */
  transient RecordedHistory journal;

  long patience = 60_000 * Time.MILLISECOND;

  private final SimulatedCpu[] cpus;
  private final EventQueue events;

  /** Null unless several CPUs share a bus. */
  private final Coordinator coordinator;

  private transient boolean watched;

  /** Counts the beginnings and ends of runs and turns. Each of them is a moment of its own. */
  private long edges;

  private boolean running;

  Scheduler(List<SimulatedCpu> cpus, EventQueue events, Coordinator coordinator) {
    this.coordinator = coordinator;
    this.cpus = cpus.toArray(SimulatedCpu[]::new);
    this.events = events;
  }

  long now() {
    return furthestBehind().machine.now;
  }

  long moment() {
    long moment = edges;
    for (SimulatedCpu cpu : cpus) {
      moment += cpu.machine.statements;
    }
    return moment;
  }

  boolean awaitsChange() {
    return journal != null && journal.awaitsChange();
  }

  void repeatChanges() {
    if (journal != null) {
      journal.repeatChanges();
    }
  }

  /** Lets the observers and the system programs see a change that was made from outside. */
  void disturb() {
    for (SimulatedCpu cpu : cpus) {
      cpu.observers.lookForChanges();
      if (cpu.watch != null) {
        cpu.watch.disturb();
      }
    }
  }

  boolean isRunning() {
    return running;
  }

  void requireIdle() {
    if (running) {
      throw new IllegalStateException("the rack is running already");
    }
  }

  /** Runs until this time has come and every CPU has reached the goal. */
  RunResult run(long earliestEnd, Predicate<SimulatedCpu> goal) {
    requireIdle();
    running = true;
    aborted = false;
    try {
      return takeTurns(earliestEnd, goal);
    } finally {
      running = false;
      edges++;
    }
  }

  private RunResult takeTurns(long earliestEnd, Predicate<SimulatedCpu> goal) {
    long start = now();
    watch(needsWatch());
    disturb();
    afterTurn();
    while (true) {
      edges++;
      SimulatedCpu cpu = furthestBehind();
      long now = cpu.machine.now;
      if (events.nextTime() <= now) {
        events.fireNext();
      } else if (now >= earliestEnd && allReached(goal)) {
        return DONE;
      } else if (aborted) {
        return ABORTED;
      } else if (now - Math.max(start, cpu.system.cycle.lastProgress()) > patience && isBusy(cpu)) {
        return endless(cpu);
      } else {
        long until = Math.min(events.nextTime(), now < earliestEnd ? earliestEnd : Long.MAX_VALUE);
        if (coordinator == null) {
          cpu.system.dispatcher.step(cpus.length == 1 ? until : Math.min(until, now + JOINED_TURN));
        } else {
          coordinator.step(cpu.system, Math.min(until, now + TURN));
        }
      }
      afterTurn();
    }
  }

  private void afterTurn() {
    edges++;
    tellMonitor();
    if (coordinator != null) {
      coordinator.coordinate();
      edges++;
      tellMonitor();
    }
  }

  private void tellMonitor() {
    if (watched) {
      for (SimulatedCpu cpu : cpus) {
        cpu.observers.lookForChanges();
      }
      repeatChanges();
      for (SimulatedCpu cpu : cpus) {
        cpu.watch.announce();
      }
    }
    if (watched ? !needsWatch() : monitor != NOBODY) {
      watch(!watched);
    }
  }

  private boolean needsWatch() {
    boolean needed = monitor != NOBODY || awaitsChange();
    for (SimulatedCpu cpu : cpus) {
      needed |= !cpu.observers.isEmpty();
    }
    return needed;
  }

  private void watch(boolean wanted) {
    watched = wanted;
    for (SimulatedCpu cpu : cpus) {
      cpu.watch = wanted ? new MonitorAdapter(cpu, this) : null;
      cpu.system.interpreter.watcher = cpu.watch;
    }
  }

  private SimulatedCpu furthestBehind() {
    SimulatedCpu behind = cpus[0];
    for (int i = 1; i < cpus.length; i++) {
      if (cpus[i].machine.now < behind.machine.now) {
        behind = cpus[i];
      }
    }
    return behind;
  }

  private boolean allReached(Predicate<SimulatedCpu> goal) {
    for (SimulatedCpu cpu : cpus) {
      if (!goal.test(cpu)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBusy(SimulatedCpu cpu) {
    return cpu.mode() != Mode.STOP || !cpu.system.isSettled() && cpu.machine.stack.isBusy();
  }

  private RunResult endless(SimulatedCpu cpu) {
    String what = cpu.mode() == Mode.RUN ? "cycle" : "start-up";
    String where =
        cpu.machine.stack.path().stream().findFirst().map(at -> "; it is in " + at).orElse("");
    String seconds = BigDecimal.valueOf(patience, 9).stripTrailingZeros().toPlainString();
    return new RunResult(
        RunResult.Outcome.ENDLESS,
        "the %s%s has not ended after %s s of simulated time%s"
            .formatted(
                what, cpus.length > 1 ? " of CPU " + (cpu.index() + 1) : "", seconds, where));
  }
}
