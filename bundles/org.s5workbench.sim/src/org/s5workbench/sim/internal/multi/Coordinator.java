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
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.system.SystemProgram;

/** The coordinator 923C: it starts and stops the CPUs together, and holds what they share. */
public final class Coordinator {
  final List<CoordinatorPort> ports = new ArrayList<>();
  final FlagExchange flags = new FlagExchange();
  final LinkBuffers links = new LinkBuffers();

  private final Bus bus;
  private final CoordinatorPages pages = new CoordinatorPages(links);
  private final BusMemory globalMemory = new BusMemory(0, Bus.IO_ADDRESS);

  public Coordinator(Bus bus) {
    this.bus = bus;
    bus.hasCoordinator = true;
    bus.connect(pages);
    bus.connect(globalMemory);
  }

  /** The CPUs are added from left to right. */
  public void add(MultiprocessorCpu cpu) {
    cpu.port.coordinator = this;
    ports.add(cpu.port);
  }

  /** Between any two turns: passes a stop on, and ends a synchronised start-up. */
  public void coordinate() {
    boolean allReady = true;
    boolean anyWaiting = false;
    for (CoordinatorPort port : ports) {
      if (port.isStopped()) {
        haltOthers(port);
        return;
      }
      boolean waiting = port.waiting && port.system.mode() == Mode.START_UP;
      anyWaiting |= waiting;
      allReady &= waiting || port.system.mode() == Mode.RUN;
    }
    if (allReady && anyWaiting) {
      startCycles();
    }
  }

  private void haltOthers(CoordinatorPort stopped) {
    for (CoordinatorPort port : ports) {
      if (port.system.mode() != Mode.STOP) {
        CoordinatorPort cause =
            ports.stream().filter(s -> s.isStopped() && !s.isHalted()).findFirst().orElse(stopped);
        port.system.stopWithPartner(FaultEvent.of(Fault.HALT, cause.number(), cause.number()));
      }
    }
  }

  private void startCycles() {
    List<CoordinatorPort> waiting = ports.stream().filter(port -> port.waiting).toList();
    long start = waiting.stream().mapToLong(port -> port.system.machine.now).max().orElseThrow();
    for (CoordinatorPort port : waiting) {
      port.waiting = false;
      port.started = true;
      port.system.machine.now = start;
      port.system.enterCycle();
    }
  }

  /** Gives a CPU its turn. After a power failure no start-up block runs until all have begun. */
  public void step(SystemProgram cpu, long until) {
    if (cpu.mode() == Mode.START_UP && ports.stream().anyMatch(Coordinator::isPoweringUp)) {
      cpu.machine.now = Math.max(cpu.machine.now, until);
    } else {
      flags.turnStart = cpu.machine.now;
      cpu.dispatcher.step(until);
    }
  }

  private static boolean isPoweringUp(CoordinatorPort port) {
    return port.system.mode() == Mode.STOP && !port.system.isSettled();
  }

  /**
   * Restarts these CPUs, but waits until each CPU that stopped for a cause of its own has been
   * asked to restart. The CPUs that were only halted then start too.
   */
  public void restart(List<SystemProgram> chosen, Restart kind) {
    chosen.forEach(cpu -> ports.get(cpu.machine.slot).requested = kind);
    Optional<CoordinatorPort> missing =
        ports.stream().filter(port -> port.requested == null && !port.isHalted()).findFirst();
    if (missing.isPresent()) {
      String reason = "its restart waits for that of CPU " + missing.get().number();
      chosen.forEach(cpu -> cpu.refuseRestart(reason));
      return;
    }
    for (CoordinatorPort port : ports) {
      Restart own = port.started ? Restart.WARM : port.startUp;
      port.system.restart(Objects.requireNonNullElse(port.requested, own));
      port.requested = null;
    }
  }

  /** The power is back; {@code memoryLost} if there was no battery meanwhile. */
  public void powerOn(boolean memoryLost) {
    ports.forEach(port -> port.requested = null);
    if (memoryLost) {
      bus.interprocessorFlags.clear();
      bus.semaphores.clear();
      globalMemory.clear();
      pages.clear();
      links.discard();
    }
  }
}
