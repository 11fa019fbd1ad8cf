package org.s5workbench.formats.internal.text;

import java.util.List;

/**
 * A language in Latin letters that is not West European.
 *
 * @param own its small letters that West European code pages lack
 * @param shared those that they have too; these speak for neither side
 */
record LatinAlphabet(String own, String shared) implements Alphabet {
  private static final LatinAlphabet POLISH = new LatinAlphabet("ąćęłńśźż", "ó");
  private static final LatinAlphabet CZECH = new LatinAlphabet("čďěňřšťůžý", "áéíóú");
  private static final LatinAlphabet SLOVAK = new LatinAlphabet("čďľĺňšťžý", "áéíóôú");
  private static final LatinAlphabet HUNGARIAN = new LatinAlphabet("őű", "áéíóú");
  private static final LatinAlphabet CROATIAN = new LatinAlphabet("čćđšž", "");
  private static final LatinAlphabet ROMANIAN = new LatinAlphabet("ăşţ", "âî");

  static final List<Alphabet> CENTRAL_EUROPEAN =
      List.of(POLISH, CZECH, SLOVAK, HUNGARIAN, CROATIAN, ROMANIAN);
  static final Alphabet TURKISH = new LatinAlphabet("ğıİş", "âç");

  private static final int OWN_LETTER = 2;

  @Override
  public int oddness(char before, char c, char after) {
    int western = WestEuropean.ALPHABET.oddness(before, c, after);
    char small = c == 'İ' ? c : Character.toLowerCase(c);
    if (own.indexOf(small) >= 0) {
      boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
      return OWN_LETTER + (alone || WestEuropean.breaksCase(before, c, after) ? MISPLACED : 0);
    }
    if (shared.indexOf(small) >= 0) {
      return Math.min(western, OWN_LETTER + 1);
    }
    // German words are at home in every STEP 5 program.
    boolean known = WestEuropean.GERMAN.indexOf(c) >= 0;
    return known || !Character.isLetter(c) ? western : Math.max(western, IMPLAUSIBLE + 1);
  }
}
