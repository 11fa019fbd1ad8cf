package org.s5workbench.scenario;

import java.time.Duration;
import org.s5workbench.step5.NotationException;

/**
 * Reads and writes times such as {@code 250ms} and {@code 1.5 s}.
 *
 * @deprecated It is kept for programs that were written for release 0.1.
 */
@Deprecated
public final class Durations {
  private Durations() {}

  public static Duration parse(String text) throws NotationException {
    return org.s5workbench.notation.Durations.parse(text);
  }

  public static String format(Duration time) {
    return org.s5workbench.notation.Durations.format(time);
  }
}
