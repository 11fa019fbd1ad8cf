package org.s5workbench.formats.internal.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.step5.CodePage;

/**
 * The code page that the letters of a text speak for.
 *
 * @param rival another reading of which the user must be told
 */
record PageGuess(Reading chosen, Optional<Reading> rival) {
  /** By how much a reading must be less odd than the others to need no warning. */
  private static final int CLEAR_LEAD = 3;

  private static final int QUOTED_CHARACTERS = 12;
  private static final Comparator<Reading> BY_ODDNESS = Comparator.comparingLong(Reading::oddness);

  /**
   * The usual pages and the likely one compete as equals. Any other needs a clear lead, and is
   * never taken silently.
   */
  static PageGuess of(byte[] bytes, CodePageHint hint) {
    byte[] excerpt = Reading.excerpt(bytes);
    List<Reading> readings =
        Stream.concat(Stream.of(hint.likely()), Stream.of(CodePage.values()))
            .distinct()
            .map(page -> Reading.of(page, excerpt))
            .toList();
    Reading likely = readings.get(0);
    List<Reading> usual =
        readings.stream()
            .filter(reading -> reading == likely || CodePageHint.isUsual(reading.codePage()))
            .toList();
    Reading bestUsual = Collections.min(usual, BY_ODDNESS);
    Reading bestOfAll = Collections.min(readings, BY_ODDNESS);
    Reading best =
        bestOfAll.isPlausible()
                && leads(bestOfAll, bestUsual)
                && bestOfAll.firstDifference(bestUsual, excerpt) >= 0
            ? bestOfAll
            : bestUsual;
    boolean alike = likely.firstDifference(best, excerpt) < 0;
    if (hint.named()) {
      return alike ? new PageGuess(likely, Optional.empty()) : againstNamed(likely, best);
    } else if (!CodePageHint.isUsual(hint.likely())
        && (alike || best.oddness() > 0 && !leads(best, likely))) {
      // A project has such a page only because its texts are in it.
      return new PageGuess(
          likely, Optional.of(best).filter(other -> !alike && other.oddness() < likely.oddness()));
    } else if (best != bestUsual) {
      return new PageGuess(best, Optional.of(bestUsual));
    }
    Optional<Reading> rival =
        readings.stream()
            .filter(other -> best.firstDifference(other, excerpt) >= 0)
            .filter(
                other ->
                    usual.contains(other)
                        ? !best.isPlausible() || !leads(best, other)
                        : other.oddness() < best.oddness())
            .min(BY_ODDNESS);
    return new PageGuess(best, rival);
  }

  private static PageGuess againstNamed(Reading likely, Reading best) {
    return best.isPlausible() && !likely.isPlausible()
        ? new PageGuess(best, Optional.of(likely))
        : new PageGuess(likely, Optional.of(best).filter(other -> leads(other, likely)));
  }

  private static boolean leads(Reading one, Reading other) {
    return other.oddness() - one.oddness() >= CLEAR_LEAD;
  }

  /** The word around this offset, as the page reads it. */
  static String wordAt(byte[] bytes, int at, Reading reading) {
    int start = at;
    // A character of two bytes must not be entered in its middle.
    while (start > 0 && bytes[start - 1] < 0) {
      start--;
    }
    return reading
        .codePage()
        .decodeText(
            Arrays.copyOfRange(bytes, wordEnd(bytes, start, -1), wordEnd(bytes, start, 1) + 1));
  }

  private static int wordEnd(byte[] bytes, int start, int step) {
    int at = start;
    while (Math.abs(at - start) < QUOTED_CHARACTERS - 1
        && at + step >= 0
        && at + step < bytes.length
        && (bytes[at + step] < 0 ? step > 0 : Character.isLetterOrDigit(bytes[at + step]))) {
      at += step;
    }
    return at;
  }
}
