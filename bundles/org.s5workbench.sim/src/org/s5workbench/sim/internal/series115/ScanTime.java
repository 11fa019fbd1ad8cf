package org.s5workbench.sim.internal.series115;

import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.Area;

/** Monitors and measures the cycle (sections 2.9.4 and 2.9.5). */
public final class ScanTime {
  static final int MONITORING_WORD = 96;

  private static final int CURRENT_WORD = 121;
  private static final int LONGEST_WORD = 122;
  private static final int SHORTEST_WORD = 123;
  private static final int OVERFLOW = 0x8000;
  private static final long CHECKPOINT_NANOS = 50 * Time.MICROSECOND;

  private final Cpu115U cpu;
  private final Machine m;

  /** An overrun has called OB 26, and OB 31 has not been called since. */
  private boolean unacknowledged;

  ScanTime(Cpu115U cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  void reset() {
    unacknowledged = false;
    m.clear(Area.RS, 2 * CURRENT_WORD, 6);
  }

  void begin() {
    trigger();
    m.now += CHECKPOINT_NANOS;
  }

  /** OB 31. */
  void acknowledge() {
    unacknowledged = false;
    if (cpu.mode() == Mode.RUN) {
      trigger();
    }
  }

  private void trigger() {
    cpu.watchdog.start(monitoringMillis());
  }

  int monitoringMillis() {
    return 10 * Math.max(1, Math.min(255, m.systemData(MONITORING_WORD)));
  }

  void exceeded(FaultEvent event) {
    if (unacknowledged || !cpu.levels.requestError(event, 0)) {
      measure();
      cpu.halt(event);
    }
    unacknowledged = true;
  }

  /** A shortest time of 0 counts as none, so that a program can reset the three words. */
  void measure() {
    long elapsed = (m.now - cpu.cycle.start()) / Time.MILLISECOND;
    int millis = (int) (elapsed < OVERFLOW ? elapsed : OVERFLOW | elapsed % OVERFLOW);
    int shortest = m.systemData(SHORTEST_WORD);
    m.setSystemData(CURRENT_WORD, millis);
    m.setSystemData(LONGEST_WORD, Math.max(millis, m.systemData(LONGEST_WORD)));
    m.setSystemData(SHORTEST_WORD, shortest == 0 ? millis : Math.min(millis, shortest));
  }
}
