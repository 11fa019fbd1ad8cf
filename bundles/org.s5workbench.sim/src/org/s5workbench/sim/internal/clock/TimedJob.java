package org.s5workbench.sim.internal.clock;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.sim.internal.clock.TimeWords.Part;

/** The job of the clock-controlled interrupt: a time, and how often it comes round. */
public final class TimedJob {
  public static final int NONE = 0;
  public static final int ONCE = 7;
  private static final int TYPE_SHIFT = 16;
  private static final long TYPE = 0xFL << TYPE_SHIFT;

  /** What counts, by job type: none, every minute, hour, day, week, month and year, and once. */
  private static final List<Set<Part>> PARTS =
      List.of(
          Set.of(),
          EnumSet.range(Part.SECOND, Part.HUNDREDTHS),
          EnumSet.range(Part.MINUTE, Part.HUNDREDTHS),
          EnumSet.range(Part.HOUR, Part.HUNDREDTHS),
          EnumSet.range(Part.WEEKDAY, Part.HUNDREDTHS),
          EnumSet.complementOf(EnumSet.of(Part.YEAR, Part.MONTH, Part.WEEKDAY)),
          EnumSet.complementOf(EnumSet.of(Part.YEAR, Part.WEEKDAY)),
          EnumSet.complementOf(EnumSet.of(Part.WEEKDAY)));

  private int type = NONE;
  private long time;
  private long mask;
  private long lastSecond;

  /** The type that a job asks for. One above {@link #ONCE} is illegal. */
  public static int typeOf(TimeWords job) {
    return (int) (job.bits() >> TYPE_SHIFT) & 0xF;
  }

  public static Set<Part> partsOf(int jobType) {
    return PARTS.get(jobType);
  }

  public void set(TimeWords job, TimeWords now) {
    type = typeOf(job);
    mask = partsOf(type).stream().mapToLong(Part::mask).sum();
    time = job.bits() & mask;
    lastSecond = second(now);
  }

  public void cancel() {
    type = NONE;
    mask = 0;
  }

  /** The parts that do not count are all ones. */
  public TimeWords read() {
    return new TimeWords((time | ~mask) & ~TYPE | (long) type << TYPE_SHIFT);
  }

  /** Whether there is a job, and its hour is in the other format. */
  public boolean conflictsWith(boolean has24Hours) {
    return partsOf(type).contains(Part.HOUR) && new TimeWords(time).has24Hours() != has24Hours;
  }

  /** True once in each second that matches. */
  public boolean isDue(TimeWords now) {
    boolean due = type != NONE && second(now) != lastSecond && (second(now) & mask) == time;
    lastSecond = second(now);
    if (due && type == ONCE) {
      cancel();
    }
    return due;
  }

  private static long second(TimeWords now) {
    return now.bits() & ~Part.HUNDREDTHS.mask();
  }
}
