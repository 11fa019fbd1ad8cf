package org.s5workbench.sim.internal.series115;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.clock.RealTimeClock;
import org.s5workbench.sim.internal.clock.TimeWords;
import org.s5workbench.sim.internal.clock.TimeWords.Part;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * The hardware clock of the S5-115U. A time is eight BCD bytes: leap year, weekday, day, month,
 * year, hour, minute and second.
 */
final class HardwareClock {
  /** In a setting: the byte is kept, or does not count. */
  static final int ANY = 0xFF;

  static final int BYTES = 8;
  static final int LEAP_YEAR = 0;
  static final int YEAR = 4;
  static final int PM = 0x80;

  private static final int WEEKDAY = 1;
  private static final int HOUR = 5;
  private static final int TWENTY_FOUR_HOURS = 0x80;
  private static final int[] FIRST = {0, 1, 1, 1, 0, 0, 0, 0};
  private static final int[] LAST = {3, 7, 31, 12, 99, 23, 59, 59};
  private static final int[] INITIAL = {1, 6, 1, 1, 0x93, 0x12, 0, 0};

  /** The parts of a time in the order of its bytes, from the weekday on. */
  private static final List<Part> PARTS =
      List.of(Part.WEEKDAY, Part.DAY, Part.MONTH, Part.YEAR, Part.HOUR, Part.MINUTE, Part.SECOND);

  private final RealTimeClock clock;

  /** The inner clock runs this many years ahead, so that its leap years fall as the user set. */
  private int yearsAhead;

  HardwareClock(Machine machine) {
    clock = new RealTimeClock(machine);
    lose();
  }

  void lose() {
    set(INITIAL, false);
  }

  void adjust(long nanos) {
    clock.adjust(nanos);
  }

  int[] read(boolean twelveHours) {
    TimeWords now = clock.read();
    int[] time = new int[BYTES];
    for (int i = WEEKDAY; i < BYTES; i++) {
      time[i] = Bcd.encode(now.get(PARTS.get(i - WEEKDAY)));
    }
    time[WEEKDAY]++;
    time[YEAR] = laterYear(time[YEAR], -yearsAhead);
    if (twelveHours) {
      int hour = now.get(Part.HOUR);
      time[HOUR] = (hour >= 12 ? PM : 0) | Bcd.encode((hour + 11) % 12 + 1);
    }
    return time;
  }

  /** False, with the clock as it was, if there is no such time. */
  boolean set(int[] setting, boolean twelveHours) {
    int[] wanted = inTwentyFourHours(setting, twelveHours).orElse(null);
    if (wanted == null) {
      return false;
    }
    int[] now = read(false);
    int ahead = wanted[YEAR] == ANY ? yearsAhead : 0;
    Arrays.setAll(wanted, i -> wanted[i] == ANY && i != LEAP_YEAR ? now[i] : wanted[i]);
    if (wanted[LEAP_YEAR] != ANY) {
      ahead = Math.floorMod(wanted[LEAP_YEAR] - Bcd.decode(wanted[YEAR]), 4);
    }
    wanted[YEAR] = laterYear(wanted[YEAR], ahead);
    long bits = Part.HOUR.place(TWENTY_FOUR_HOURS);
    for (int i = WEEKDAY; i < BYTES; i++) {
      int bcd = wanted[i];
      bits |= PARTS.get(i - WEEKDAY).place(i == WEEKDAY ? bcd - 1 : bcd);
    }
    var time = new TimeWords(bits);
    boolean exists = time.firstIllegal(EnumSet.allOf(Part.class)).isEmpty();
    if (exists) {
      clock.set(time);
      yearsAhead = ahead;
    }
    return exists;
  }

  private static int laterYear(int bcd, int years) {
    return Bcd.encode(Math.floorMod(Bcd.decode(bcd) + years, 100));
  }

  /** Empty if a byte is out of its range. */
  static Optional<int[]> inTwentyFourHours(int[] setting, boolean twelveHours) {
    int[] time = setting.clone();
    if (twelveHours && time[HOUR] != ANY) {
      int digits = time[HOUR] & ~PM;
      if (!isWithin(digits, 1, 12)) {
        return Optional.empty();
      }
      time[HOUR] = Bcd.encode(Bcd.decode(digits) % 12 + (time[HOUR] >= PM ? 12 : 0));
    }
    return Optional.of(time)
        .filter(
            t ->
                IntStream.range(LEAP_YEAR, BYTES)
                    .allMatch(i -> t[i] == ANY || isWithin(t[i], FIRST[i], LAST[i])));
  }

  static boolean isWithin(int bcd, int first, int last) {
    return Bcd.isValid(bcd) && Bcd.decode(bcd) >= first && Bcd.decode(bcd) <= last;
  }

  /** The byte for a part of a setting in DB 1. */
  static int bcd(int part) {
    return part == ClockSetting.KEEP ? ANY : Bcd.encode(part);
  }

  static int[] bytesOf(ClockSetting time) {
    int pm = time.mode() == ClockSetting.HourMode.PM ? PM : 0;
    return new int[] {
      ANY,
      bcd(time.weekday()),
      bcd(time.day()),
      bcd(time.month()),
      bcd(time.year()),
      bcd(time.hour()) | pm,
      bcd(time.minute()),
      bcd(time.second())
    };
  }
}
