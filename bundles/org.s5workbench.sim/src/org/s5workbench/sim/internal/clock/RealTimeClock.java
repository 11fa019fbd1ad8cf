package org.s5workbench.sim.internal.clock;

import java.time.LocalDate;
import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.clock.TimeWords.Part;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** A battery-backed clock that follows the simulated time. It starts on 1 January 1993. */
public final class RealTimeClock {
  private static final long TICKS_PER_DAY = 24 * 60 * 60 * 100L;
  private static final TimeWords INITIAL = new TimeWords(0x0000_8000_0140_9301L);

  private final Machine machine;
  private long setAt;
  private long setTicks;
  private int weekdayShift;
  private boolean has24Hours;

  public RealTimeClock(Machine machine) {
    this.machine = machine;
    set(INITIAL);
  }

  /** The weekday need not fit the date. */
  public void set(TimeWords time) {
    long day =
        LocalDate.of(
                TimeWords.CENTURY + time.get(Part.YEAR), time.get(Part.MONTH), time.get(Part.DAY))
            .toEpochDay();
    long seconds = (time.get(Part.HOUR) * 60L + time.get(Part.MINUTE)) * 60 + time.get(Part.SECOND);
    setAt = machine.now;
    setTicks = day * TICKS_PER_DAY + 100 * seconds;
    weekdayShift = Math.floorMod(time.get(Part.WEEKDAY) - day, 7);
    has24Hours = time.has24Hours();
  }

  /** Puts the clock forward, or back by a negative amount. */
  public void adjust(long nanos) {
    setAt -= nanos;
  }

  public boolean has24Hours() {
    return has24Hours;
  }

  public TimeWords read() {
    long ticks = setTicks + (machine.now - setAt) / Time.TICK;
    long day = ticks / TICKS_PER_DAY;
    int ofDay = (int) (ticks % TICKS_PER_DAY);
    LocalDate date = LocalDate.ofEpochDay(day);
    return new TimeWords(
        place(Part.YEAR, date.getYear() % 100)
            | place(Part.MONTH, date.getMonthValue())
            | place(Part.DAY, date.getDayOfMonth())
            | place(Part.WEEKDAY, (int) ((day + weekdayShift) % 7))
            | Part.HOUR.place(hourByte(ofDay / 360_000))
            | place(Part.MINUTE, ofDay / 6000 % 60)
            | place(Part.SECOND, ofDay / 100 % 60)
            | place(Part.HUNDREDTHS, ofDay % 100));
  }

  private int hourByte(int hour) {
    return has24Hours
        ? TimeWords.TWENTY_FOUR_HOURS | Bcd.encode(hour)
        : (hour >= 12 ? TimeWords.PM : 0) | Bcd.encode((hour + 11) % 12 + 1);
  }

  private static long place(Part part, int value) {
    return part.place(Bcd.encode(value));
  }
}
