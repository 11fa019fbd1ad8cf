package org.s5workbench.sim.internal.series115;

import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.model.parameters.OperatingHours;
import org.s5workbench.sim.internal.alu.Bcd;

/**
 * The operating hours counter. Its value is six BCD bytes: none, seconds, minutes, and three pairs
 * of digits of the hours, the lowest first.
 */
final class HoursCounter {
  static final int BYTES = 6;

  private static final int[] BASES = {1, 60, 60, 100, 100, 100};
  private static final int TICKS_PER_SECOND = 100;

  private long ticks;

  static int[] bytesOf(OperatingHours value) {
    int[] bytes = {
      0, HardwareClock.bcd(value.seconds()), HardwareClock.bcd(value.minutes()), 0, 0, 0
    };
    for (int i = 3; i < BYTES; i++) {
      bytes[i] =
          value.hours() == ClockSetting.KEEP
              ? HardwareClock.ANY
              : Bcd.encode(value.hours()) >> 8 * (i - 3) & 0xFF;
    }
    return bytes;
  }

  void tick() {
    ticks++;
  }

  int[] read() {
    int[] bytes = new int[BYTES];
    long rest = ticks / TICKS_PER_SECOND;
    for (int i = 0; i < BYTES; i++) {
      bytes[i] = Bcd.encode((int) (rest % BASES[i]));
      rest /= BASES[i];
    }
    return bytes;
  }

  /** False, with the counter as it was, if a byte is out of its range. */
  boolean set(int[] setting) {
    int[] old = read();
    long seconds = 0;
    for (int i = BYTES - 1; i > 0; i--) {
      int bcd = setting[i] == HardwareClock.ANY ? old[i] : setting[i];
      if (!HardwareClock.isWithin(bcd, 0, BASES[i] - 1)) {
        return false;
      }
      seconds = seconds * BASES[i] + Bcd.decode(bcd);
    }
    ticks = seconds * TICKS_PER_SECOND;
    return true;
  }
}
