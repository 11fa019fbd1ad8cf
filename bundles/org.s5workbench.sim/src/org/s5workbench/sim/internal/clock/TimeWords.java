package org.s5workbench.sim.internal.clock;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.step5.Range;

/**
 * A date and time in four BCD words, as OB 150 and OB 151 take it: seconds and hundredths; hour and
 * minutes; day, weekday and a spare tetrad; year and month. The first word is the highest.
 */
public record TimeWords(long bits) {
  /** The fields, in the order of the error identifiers. */
  public enum Part {
    YEAR(8, 0xFF, 0, 99),
    MONTH(0, 0xFF, 1, 12),
    DAY(24, 0xFF, 1, 31),
    WEEKDAY(20, 0x0F, 0, 6),
    HOUR(40, 0xFF, 0, 23),
    MINUTE(32, 0xFF, 0, 59),
    SECOND(56, 0xFF, 0, 59),
    HUNDREDTHS(48, 0xFF, 0, 0);

    private final int shift;
    private final long mask;
    private final Range settable;

    Part(int shift, int mask, int first, int last) {
      this.shift = shift;
      this.mask = (long) mask << shift;
      this.settable = new Range(first, last);
    }

    public long mask() {
      return mask;
    }

    public long place(int bcd) {
      return (long) bcd << shift;
    }
  }

  static final int TWENTY_FOUR_HOURS = 0x80;
  static final int PM = 0x40;
  static final int CENTURY = 2000;

  public static TimeWords read(Ram ram, int at) {
    long bits = 0;
    for (int word : ram.words(at, 4)) {
      bits = bits << 16 | word;
    }
    return new TimeWords(bits);
  }

  public int word(int index) {
    return (int) (bits >> 48 - 16 * index) & 0xFFFF;
  }

  public void write(Ram ram, int at) {
    for (int i = 0; i < 4; i++) {
      ram.setWord(at + 2 * i, word(i));
    }
  }

  public boolean has24Hours() {
    return (bcd(Part.HOUR) & TWENTY_FOUR_HOURS) != 0;
  }

  /** The hour counts from 0 to 23 in both formats. */
  public int get(Part part) {
    if (part != Part.HOUR) {
      return Bcd.decode(bcd(part));
    }
    int hour = Bcd.decode(bcd(part) & ~(TWENTY_FOUR_HOURS | PM));
    return has24Hours() ? hour : hour % 12 + ((bcd(part) & PM) != 0 ? 12 : 0);
  }

  /** The first of these parts that cannot be set as it stands. */
  public Optional<Part> firstIllegal(Set<Part> parts) {
    return Arrays.stream(Part.values())
        .filter(part -> parts.contains(part) && !isLegal(part, parts))
        .findFirst();
  }

  private boolean isLegal(Part part, Set<Part> given) {
    if (part == Part.HOUR) {
      int digits = bcd(part) & ~(has24Hours() ? TWENTY_FOUR_HOURS : PM);
      Range hours = has24Hours() ? part.settable : new Range(1, 12);
      return Bcd.isValid(digits) && hours.contains(Bcd.decode(digits));
    }
    if (part == Part.DAY && given.contains(Part.MONTH)) {
      int year = CENTURY + (given.contains(Part.YEAR) ? get(Part.YEAR) : 0);
      return Bcd.isValid(bcd(part)) && YearMonth.of(year, get(Part.MONTH)).isValidDay(get(part));
    }
    return Bcd.isValid(bcd(part)) && part.settable.contains(get(part));
  }

  private int bcd(Part part) {
    return (int) ((bits & part.mask) >>> part.shift);
  }
}
