package org.s5workbench.sim.internal.rack;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.History;
import org.s5workbench.sim.Io;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Snapshot;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.multi.Coordinator;
import org.s5workbench.sim.internal.serial.SecondInterface;
import org.s5workbench.sim.internal.snapshot.SavedState;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.CpuProfile;

/** A rack: its CPUs, its power supply, and the goals of its runs. */
final class SimulatedRack implements Rack {
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final List<SimulatedCpu> cpus = new ArrayList<>();
  private final List<Terminals> stations = new ArrayList<>();
  private final EventQueue events = new EventQueue(this, notices);
  private final Scheduler scheduler;

  /** Null unless several CPUs share a bus. */
  private final Coordinator coordinator;

  private boolean powered = true;
  private boolean memoryLost;

  SimulatedRack(List<CpuProfile> profiles, boolean joined) throws SimulationException {
    for (CpuProfile profile : profiles) {
      if (joined || stations.isEmpty()) {
        stations.add(new Terminals());
      }
      Terminals io = stations.get(stations.size() - 1);
      SystemProgram system = CpuCatalog.create(profile, new RackSlot(cpus.size(), io.bus, notices));

      var cpu = new SimulatedCpu(this, system, io);
      cpus.add(cpu);
      io.cpus.add(cpu);
    }
    if (joined) {
      SecondInterface.join(ports());
    }
    coordinator = cpus.size() == stations.size() ? null : new Coordinator(stations.get(0).bus);
    for (SimulatedCpu cpu : cpus) {
      if (coordinator != null) {
        coordinator.add(CpuCatalog.forMultiprocessing(cpu.system));
      }
      cpu.system.overallReset();
    }
    scheduler = new Scheduler(cpus, events, coordinator);
  }

  private List<SecondInterface> ports() throws SimulationException {
    List<SecondInterface> ports = new ArrayList<>();
    for (SimulatedCpu cpu : cpus) {
      if (!(cpu.serialPort().orElse(null) instanceof SecondInterface port)) {
        throw new SimulationException(
            "the %s has no simulated interface for a line".formatted(cpu.profile().title()));
      }
      ports.add(port);
    }
    return ports;
  }

  @Override
  public List<Cpu> cpus() {
    return Collections.unmodifiableList(cpus);
  }

  @Override
  public Io io() {
    return stations.get(0);
  }

  @Override
  public Duration time() {
    return Duration.ofNanos(scheduler.now());
  }

  @Override
  public RunResult restart(Restart kind) {
    return restart(cpus, kind);
  }

  RunResult restart(List<SimulatedCpu> chosen, Restart kind) {
    scheduler.requireIdle();
    chosen.forEach(cpu -> cpu.io().endForcing());
    if (powered) {
      stop(chosen);
      if (coordinator == null) {
        chosen.forEach(cpu -> cpu.system.stop());
        chosen.forEach(cpu -> cpu.system.restart(kind));
      } else {
        cpus.forEach(cpu -> cpu.system.stop());
        coordinator.restart(chosen.stream().map(cpu -> cpu.system).toList(), kind);
      }
    }
    chosen.forEach(cpu -> cpu.switchAtRun = true);
    return settle();
  }

  /** Outside a run, also lets the blocks run that a CPU calls on its way to STOP. */
  void stop(List<SimulatedCpu> chosen) {
    chosen.forEach(cpu -> cpu.switchAtRun = false);
    chosen.forEach(cpu -> cpu.system.stop());
    if (!scheduler.isRunning() && cpus.stream().anyMatch(cpu -> cpu.mode() != Mode.STOP)) {
      settle();
    }
  }

  @Override
  public void powerOff() {
    setPower(false);
  }

  @Override
  public RunResult powerOn() {
    setPower(true);
    return settle();
  }

  void setPower(boolean on) {
    if (on && !powered) {
      if (coordinator != null) {
        coordinator.powerOn(memoryLost);
      }
      cpus.forEach(cpu -> cpu.system.powerOn(memoryLost));
    } else if (!on && powered) {
      cpus.forEach(cpu -> cpu.system.powerOff());
      stations.forEach(Terminals::powerOff);
    }
    memoryLost = !on && (memoryLost || !isBatteryGood());
    powered = on;
  }

  private RunResult settle() {
    return scheduler.run(0, cpu -> !powered || cpu.system.isSettled());
  }

  @Override
  public boolean hasPower() {
    return powered;
  }

  @Override
  public boolean isBatteryGood() {
    return stations.get(0).bus.batteryGood;
  }

  @Override
  public void setBattery(boolean good) {
    stations.forEach(station -> station.bus.batteryGood = good);
    memoryLost |= !powered && !good;
  }

  @Override
  public RunResult runCycles(long cycles) {
    long[] before = cpus.stream().mapToLong(this::cyclesNotToCount).toArray();
    return scheduler.run(0, cpu -> isStopped(cpu) || cpu.cycles() - before[cpu.index()] >= cycles);
  }

  /** With several CPUs, a cycle that has begun does not count: it read its inputs earlier. */
  private long cyclesNotToCount(SimulatedCpu cpu) {
    return cpu.cycles() + (cpus.size() == 1 || !cpu.system.cycle.hasBegun() ? 0 : 1);
  }

  @Override
  public RunResult runFor(Duration time) {
    long end = scheduler.now() + nanos(time);
    return scheduler.run(
        end,
        cpu -> isStopped(cpu) || cpu.mode() == Mode.RUN && cpu.system.cycle.lastProgress() >= end);
  }

  private boolean isStopped(SimulatedCpu cpu) {
    return cpu.mode() == Mode.STOP && (!powered || cpu.system.isSettled());
  }

  @Override
  public void schedule(Duration time, Event event) throws SimulationException {
    events.add(nanos(time), event);
    disturb();
  }

  @Override
  public List<Event> scheduled() {
    return events.waiting();
  }

  @Override
  public void setPatience(Duration time) {
    scheduler.patience = nanos(time);
  }

  @Override
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  @Override
  public void attach(Monitor monitor) {
    scheduler.monitor = monitor == null ? Scheduler.NOBODY : monitor;
  }

  @Override
  public long moment() {
    return scheduler.moment();
  }

  @Override
  public Snapshot snapshot() {
    SavedState state = save(null);
    return () -> restore(state);
  }

  @Override
  public History record(long bytes) {
    scheduler.journal = new RecordedHistory(this, scheduler, bytes);
    return scheduler.journal;
  }

  SavedState save(SavedState earlier) {
    scheduler.requireIdle();
    return new SavedState(this, earlier);
  }

  void restore(SavedState state) {
    scheduler.requireIdle();
    long from = moment();
    state.restore();
    cpus.forEach(cpu -> cpu.observers.jumped(from));
  }

  /** Call this after a change from outside that must take effect before the turn ends. */
  void disturb() {
    scheduler.disturb();
  }

  @Override
  public void abort() {
    scheduler.aborted = true;
  }

  /** Limits the time, so that adding it to the simulated time cannot overflow. */
  private static long nanos(Duration time) {
    Duration longest = Duration.ofNanos(Long.MAX_VALUE / 4);
    return time.isNegative() ? 0 : (time.compareTo(longest) > 0 ? longest : time).toNanos();
  }
}
