package org.s5workbench.formats.internal.text;

import org.s5workbench.step5.CodePage;

/** The scripts whose words have no ASCII letters. */
enum OtherScript implements Alphabet {
  CYRILLIC {
    @Override
    public int oddness(char before, char c, char after) {
      if (Character.UnicodeScript.of(c) != Character.UnicodeScript.CYRILLIC) {
        return c == '№' ? 1 : WestEuropean.ALPHABET.oddness(before, c, after);
      }
      char small = Character.toLowerCase(c);
      int rarity =
          "оеаинтсрвлкмдпуя".indexOf(small) >= 0
              ? 1
              : "ыьгзбчйхжшюцщэфіјъ".indexOf(small) >= 0 ? 2 : IMPLAUSIBLE - 1;
      boolean starts = !Character.isLetter(before);
      boolean misplaced =
          isAsciiLetter(before)
              || isAsciiLetter(after)
              || WestEuropean.breaksCase(before, c, after)
              || c == before && c == after
              || starts && ("ыьъ".indexOf(small) >= 0 || !Character.isLetter(after));
      return rarity + (misplaced ? MISPLACED : 0);
    }
  },

  /** A character stands for two bytes, and so weighs as much as two letters. */
  CHINESE {
    @Override
    public int oddness(char before, char c, char after) {
      byte[] pair = String.valueOf(c).getBytes(CodePage.GBK.charset());
      if (pair.length < 2 || pair[1] >= 0 || Character.getType(c) == Character.PRIVATE_USE) {
        return 2 * IMPLAUSIBLE + MISPLACED;
      }
      // GB 2312 has its punctuation in rows A1 to A3, and its common characters in B0 to D7.
      int row = pair[0] & 0xFF;
      boolean common =
          (pair[1] & 0xFF) >= 0xA1 && (row >= 0xA1 && row <= 0xA3 || row >= 0xB0 && row <= 0xD7);
      return (common ? 3 : 2 * IMPLAUSIBLE)
          + (isAsciiLetter(before) && isAsciiLetter(after) ? MISPLACED : 0);
    }
  };

  private static boolean isAsciiLetter(char c) {
    return c <= '~' && Character.isLetter(c);
  }
}
