package org.s5workbench.notation;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Reads and writes times such as {@code 250ms} and {@code 1.5 s}. */
public final class Durations {
  private static final Pattern TIME = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?)\\s*([a-z]+)");
  private static final Duration LONGEST = Duration.ofHours(10_000);
  private static final Map<String, Duration> UNITS =
      Map.of(
          "us", Duration.ofNanos(1000),
          "ms", Duration.ofMillis(1),
          "s", Duration.ofSeconds(1),
          "min", Duration.ofMinutes(1),
          "h", Duration.ofHours(1));

  private Durations() {}

  public static Duration parse(String text) throws NotationException {
    Matcher match = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches() || !UNITS.containsKey(match.group(2))) {
      throw new NotationException(
          Message.of(
              "not-a-time",
              "'%s' is not a time; write a number with us, ms, s, min or h, as in 1.5s",
              text.strip()));
    }
    BigDecimal nanos =
        new BigDecimal(match.group(1))
            .multiply(BigDecimal.valueOf(UNITS.get(match.group(2)).toNanos()));
    if (nanos.compareTo(BigDecimal.valueOf(LONGEST.toNanos())) > 0) {
      throw new NotationException(
          Message.of(
              "time-too-long",
              "%s is too long; allowed are up to %dh",
              text.strip(),
              LONGEST.toHours()));
    }
    return Duration.ofNanos(nanos.longValue());
  }

  /** In seconds, exactly, as in {@code 1.5 s}. */
  public static String format(Duration time) {
    return BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString() + " s";
  }
}
