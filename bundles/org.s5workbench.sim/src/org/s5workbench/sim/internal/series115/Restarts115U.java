package org.s5workbench.sim.internal.series115;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.Area;

/** The cold restart, the power's return and the overall reset (sections 2.6 and 4.3). */
final class Restarts115U {
  static final int DELAY_WORD = 126;

  private static final int RETENTIVE_CELLS = 64;
  private static final int DELAY_WITHOUT_BATTERY_MILLIS = 1000;

  /** The number of timers, and of counters. */
  final int cells;

  /** Whether the switch stands at RE. */
  boolean retentive = true;

  private final Cpu115U cpu;
  private final Machine m;
  private final Db1Transfer db1;

  private long automaticAt;
  private Fault resetRequest;

  Restarts115U(Cpu115U cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    db1 = new Db1Transfer(cpu);
    cells = count(Area.T);
  }

  /** The fault after which only an overall reset helps, or null. */
  Fault resetRequest() {
    return resetRequest;
  }

  void manual() {
    start("MANUAL RESTART", 21);
  }

  void halted(Fault fault) {

    if (fault == Fault.BATTERY || fault == Fault.BLOCK_HEADER) {
      resetRequest = fault;
    }
  }

  void powerReturned(boolean memoryLost) {
    cpu.port.reset(true);
    if (memoryLost) {
      loseMemory();
    } else {
      cpu.memory.loadCard();
    }
    int millis =
        memoryLost && cpu.memory.card.isPresent()
            ? DELAY_WITHOUT_BATTERY_MILLIS
            : m.systemData(DELAY_WORD);
    if (cpu.restartsAtPowerOn()) {
      automaticAt = m.now + millis * Time.MILLISECOND;
      cpu.refuseRestart("the restart follows " + millis + " ms after its return");
      waitUntil(m.now);
    }
  }

  private void loseMemory() {
    boolean switchAtRe = retentive;
    boolean starts = cpu.restartsAtPowerOn();
    cpu.overallReset();
    cpu.clock.lose();
    if (count(Area.RT) > 0) {
      m.clear(Area.RT, 0, 2 * count(Area.RT));
    }
    retentive = switchAtRe;
    cpu.halt(FaultEvent.of(retentive ? Fault.BATTERY : Fault.POWER, 0));
    if (!starts) {
      cpu.cancelAutomaticRestart();
    }
  }

  /** Lets time pass in STOP, at most until a delayed restart is due. */
  void waitUntil(long deadline) {
    long due = cpu.restartsAtPowerOn() ? automaticAt : Long.MAX_VALUE;
    m.now = Math.max(m.now, Math.min(deadline, due));
    if (m.now >= due) {
      start("AUTOMATIC RESTART", 22);
    }
  }

  void overallReset() {
    resetRequest = null;
    retentive = true;
    cpu.compression.abort();
    cpu.memory.overallReset();
    cpu.levels.reset();
    cpu.port.reset(cpu.isPowered());
    db1.overallReset();
    cpu.bits.publish();
  }

  private void start(String name, int block) {
    cpu.cancelAutomaticRestart();
    if (resetRequest != null) {
      cpu.refuseRestart("no restart is possible before an overall reset");
      return;
    }
    cpu.startUp(name, block);
    m.resetControls();
    cpu.outputsDisabled = false;
    cpu.levels.reset();
    cpu.scan.reset();
    cpu.port.reset(true);
    clearNonRetentive();
    m.clearImages();
    cpu.images.findModules();
    if (cpu.memory.rebuildLists()) {
      db1.interpret();
    }
    cpu.port.check();
    cpu.bits.publish();
  }

  private void clearNonRetentive() {
    clear(Area.F, count(Area.FY), count(Area.FY) / 2, SystemOption.ALL_FLAGS_RETENTIVE);
    clear(Area.S, count(Area.SY), count(Area.SY) / 2, SystemOption.ALL_FLAGS_RETENTIVE);
    clear(Area.T, 2 * cells, 2 * RETENTIVE_CELLS, SystemOption.ALL_TIMERS_RETENTIVE);
    clear(Area.C, 2 * cells, 2 * RETENTIVE_CELLS, SystemOption.ALL_COUNTERS_RETENTIVE);
  }

  private void clear(Area area, int bytes, int keptByDefault, SystemOption all) {
    int kept = !retentive ? 0 : all.isSet(m) ? bytes : keptByDefault;
    m.clear(area, kept, bytes - kept);
  }

  private int count(Area area) {
    return m.architecture.profile.range(area).map(range -> range.last() + 1).orElse(0);
  }
}
