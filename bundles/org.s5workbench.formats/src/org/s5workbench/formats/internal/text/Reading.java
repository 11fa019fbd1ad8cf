package org.s5workbench.formats.internal.text;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.s5workbench.step5.CodePage;

/**
 * How odd the bytes beyond ASCII look in one code page, in the language that suits them best.
 *
 * @param oddness the sum over all these characters
 * @param count how many bytes they have
 */
record Reading(CodePage codePage, long oddness, int count) {
  private static final int MOST_WEIGHED = 100_000;

  /** Only the bytes that decide, each run with its neighbours; a long text is mostly ASCII. */
  static byte[] excerpt(byte[] bytes) {
    var excerpt = new ByteArrayOutputStream();
    for (int at = 0; at < bytes.length && excerpt.size() < MOST_WEIGHED; at++) {
      if (bytes[at] < 0
          || at > 0 && bytes[at - 1] < 0
          || at + 1 < bytes.length && bytes[at + 1] < 0) {
        excerpt.write(bytes[at]);
      }
    }
    return excerpt.toByteArray();
  }

  static Reading of(CodePage codePage, byte[] excerpt) {
    String text = " " + CodePages.decode(excerpt, codePage) + " ";
    long least =
        Alphabet.of(codePage).stream()
            .mapToLong(alphabet -> oddness(text, alphabet))
            .min()
            .orElseThrow();
    int count = (int) IntStream.range(0, excerpt.length).filter(at -> excerpt[at] < 0).count();
    return new Reading(codePage, least, count);
  }

  private static long oddness(String text, Alphabet alphabet) {
    return IntStream.range(0, text.length())
        .filter(at -> text.charAt(at) > 0x7F)
        .mapToLong(
            at -> alphabet.oddness(text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)))
        .sum();
  }

  boolean isPlausible() {
    return oddness < (long) Alphabet.IMPLAUSIBLE * count;
  }

  /** The offset of the first byte that the other reads differently, or -1. */
  int firstDifference(Reading other, byte[] bytes) {
    char[] ours = CodePages.characters(codePage);
    char[] theirs = CodePages.characters(other.codePage);
    for (int at = 0; at < bytes.length; at++) {
      if (ours[bytes[at] & 0xFF] != theirs[bytes[at] & 0xFF]) {
        return at;
      }
    }
    return -1;
  }
}
