package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.parameters.ByteList;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.CpuProfile;

/** What sets the CPU 928 and the CPU 928B apart. The times are those of appendix 1, in ns. */
public enum Model928 {
  CPU_928(CpuProfile.CPU_928, 0x37, 6000),
  CPU_928B(CpuProfile.CPU_928B, 0xB7, 13_000);

  private static final int SHORT_LIST = 128;

  final Architecture architecture;

  /** The low byte of RS 29. */
  final int typeByte;

  final int longestMonitoringMillis;

  Model928(CpuProfile profile, int typeByte, int longestMonitoringMillis) {
    this.architecture = Architecture928.of(profile);
    this.typeByte = typeByte;
    this.longestMonitoringMillis = longestMonitoringMillis;
  }

  /** Whether it has the clock, the second interface, retentive restarts, RS 144 and load errors. */
  boolean isExtended() {
    return this == CPU_928B;
  }

  /** Takes the first time on the CPU 928, and the second on the CPU 928B. */
  long nanos(double plainMicros, double extendedMicros) {
    return Math.round((isExtended() ? extendedMicros : plainMicros) * Time.MICROSECOND);
  }

  long cycleNanos() {
    return nanos(147, 170);
  }

  long transferNanos(ByteList list, int bytes) {
    if (bytes == 0) {
      return 0;
    }
    return ProcessImage.isFlags(list)
        ? nanos(19, bytes > SHORT_LIST ? 36 : 18) + bytes * nanos(1.84, 2.38)
        : nanos(18, 18) + bytes * nanos(1.58, 2.13);
  }

  long timerNanos(int timers) {
    return timers == 0 ? nanos(5, 1) : nanos(timers > SHORT_LIST ? 400 : 200, 20 + timers);
  }

  long processInterruptNanos() {
    return nanos(330, 492);
  }

  /** Of the interrupts that are due in one tick, all but the first take less time. */
  long timeInterruptNanos(boolean first) {
    return first ? nanos(340, 440) : nanos(180, 200);
  }
}
