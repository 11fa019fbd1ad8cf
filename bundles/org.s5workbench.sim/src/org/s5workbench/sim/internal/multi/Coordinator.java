package org.s5workbench.sim.internal.multi;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.bus.BusMemory;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Incident;
import org.s5workbench.sim.internal.system.SystemProgram;

/** The coordinator 923C: it starts and stops the CPUs together, and holds what they share. */
public final class Coordinator {
  final List<Seat> seats = new ArrayList<>();
  final FlagExchange flags = new FlagExchange();
  final Links links = new Links();

  private final Bus bus;
  private final Pages pages = new Pages(links);
  private final BusMemory globalMemory = new BusMemory(0, Bus.IO_ADDRESS);

  public Coordinator(Bus bus) {
    this.bus = bus;
    bus.hasCoordinator = true;
    bus.connect(pages);
    bus.connect(globalMemory);
  }

  /** The CPUs are added from left to right. */
  public void add(MultiprocessorCpu cpu) {
    cpu.seat.coordinator = this;
    seats.add(cpu.seat);
  }

  /** Between any two turns: passes a stop on, and ends a synchronised start-up. */
  public void coordinate() {
    boolean allReady = true;
    boolean anyWaiting = false;
    for (Seat seat : seats) {
      if (seat.isStopped()) {
        haltOthers(seat);
        return;
      }
      boolean waiting = seat.waiting && seat.system.mode() == Mode.START_UP;
      anyWaiting |= waiting;
      allReady &= waiting || seat.system.mode() == Mode.RUN;
    }
    if (allReady && anyWaiting) {
      startCycles();
    }
  }

  private void haltOthers(Seat stopped) {
    for (Seat seat : seats) {
      if (seat.system.mode() != Mode.STOP) {
        Seat cause =
            seats.stream().filter(s -> s.isStopped() && !s.isHalted()).findFirst().orElse(stopped);
        seat.system.stopWithPartner(Incident.of(Fault.HALT, cause.number(), cause.number()));
      }
    }
  }

  private void startCycles() {
    List<Seat> waiting = seats.stream().filter(seat -> seat.waiting).toList();
    long start = waiting.stream().mapToLong(seat -> seat.system.machine.now).max().orElseThrow();
    for (Seat seat : waiting) {
      seat.waiting = false;
      seat.started = true;
      seat.system.machine.now = start;
      seat.system.enterCycle();
    }
  }

  /** Gives a CPU its turn. After a power failure no start-up block runs until all have begun. */
  public void step(SystemProgram cpu, long until) {
    if (cpu.mode() == Mode.START_UP && seats.stream().anyMatch(Coordinator::isPoweringUp)) {
      cpu.machine.now = Math.max(cpu.machine.now, until);
    } else {
      flags.turnStart = cpu.machine.now;
      cpu.dispatcher.step(until);
    }
  }

  private static boolean isPoweringUp(Seat seat) {
    return seat.system.mode() == Mode.STOP && !seat.system.isSettled();
  }

  /**
   * Restarts these CPUs, once none is left that has stopped for a cause of its own. Those that were
   * only halted follow.
   */
  public void restart(List<SystemProgram> chosen, Restart kind) {
    chosen.forEach(cpu -> seats.get(cpu.machine.slot).requested = kind);
    Optional<Seat> missing =
        seats.stream().filter(seat -> seat.requested == null && !seat.isHalted()).findFirst();
    if (missing.isPresent()) {
      String reason = "its restart waits for that of CPU " + missing.get().number();
      chosen.forEach(cpu -> cpu.refuseRestart(reason));
      return;
    }
    for (Seat seat : seats) {
      Restart own = seat.started ? Restart.WARM : seat.startUp;
      seat.system.restart(Objects.requireNonNullElse(seat.requested, own));
      seat.requested = null;
    }
  }

  /** The power is back; {@code memoryLost} if there was no battery meanwhile. */
  public void powerOn(boolean memoryLost) {
    seats.forEach(seat -> seat.requested = null);
    if (memoryLost) {
      bus.interprocessorFlags.clear();
      bus.semaphores.clear();
      globalMemory.clear();
      pages.clear();
      links.discard();
    }
  }
}
