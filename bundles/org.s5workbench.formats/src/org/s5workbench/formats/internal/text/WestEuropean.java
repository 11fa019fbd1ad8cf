package org.s5workbench.formats.internal.text;

/** The languages of Western Europe, German above all. It judges signs and frames for the others. */
enum WestEuropean implements Alphabet {
  ALPHABET;

  static final String GERMAN = "äöüÄÖÜß";
  private static final String COMMON_LETTERS = "éèàçñåæøÉÅÆØµΩ";
  private static final String RARE_LETTERS = "ÿýÝðÐþÞõÕƒªºšŠžŽŸˆⁿ";
  private static final String WORDS_OF_ONE_LETTER = "àèøØ";
  private static final String COMMON_SIGNS = "°§€±²³½¼×·„“”‘’«»–…≤≥";
  private static final String JOINING_SIGNS = "’–·";
  private static final String VOWELS = "aeiouáéíóúAEIOU";
  private static final String LINES = "─═";
  private static final char NO_BREAK_SPACE = '\u00A0';

  @Override
  public int oddness(char before, char c, char after) {
    if (c == NO_BREAK_SPACE) {
      return Character.isLowerCase(before)
              && !Character.isUpperCase(after)
              && !Character.isDigit(after)
          ? 2
          : 0;
    }
    if (isFrame(c)) {
      return ofFrame(before, c, after);
    }
    return Character.isLetter(c) ? ofLetter(before, c, after) : ofSign(before, c, after);
  }

  /** Capitals of other scripts come out as frames too, but seldom as straight lines. */
  private static int ofFrame(char before, char c, char after) {
    if (c == before || c == after || LINES.indexOf(before) >= 0 || LINES.indexOf(after) >= 0) {
      return 0;
    }
    boolean atWord = Character.isLetterOrDigit(before) || Character.isLetterOrDigit(after);
    return IMPLAUSIBLE + (atWord ? MISPLACED : 0);
  }

  /** Letters that are common only in their place. */
  private static boolean isInItsPlace(char before, char c, char after) {
    return switch (c) {
      case 'õ', 'Õ' -> Character.toLowerCase(after) == 'e';
      case 'ã', 'Ã' -> Character.toLowerCase(after) == 'o';
      case 'ê' -> "tmn".indexOf(after) >= 0;
      case 'ì' -> "sdl".indexOf(before) >= 0 && !Character.isLetter(after);
      case 'ò', 'ù' -> !Character.isLetter(after);
      case 'º' -> Character.toUpperCase(before) == 'N';
      default -> false;
    };
  }

  /** Where the letters of Central Europe and Portugal stand when they are read as these. */
  private static boolean isForeignSpelling(char before, char c, char after) {
    boolean beforeVowel = VOWELS.indexOf(after) >= 0;
    return switch (Character.toLowerCase(c)) {
      case 'è', 'ê' -> beforeVowel || "aeouAEOU".indexOf(before) >= 0;
      case 'ø' -> beforeVowel || VOWELS.indexOf(before) >= 0;
      case 'ì', 'ù' -> Character.isLetter(after);
      case 'ç' -> after <= '~' && !beforeVowel;
      case 'ä' -> Character.toLowerCase(after) == 'o';
      case 'ö' -> Character.toLowerCase(after) == 'e';
      default -> false;
    };
  }

  private static int ofLetter(char before, char c, char after) {
    int rarity;
    if (GERMAN.indexOf(c) >= 0) {
      rarity = 0;
    } else if (COMMON_LETTERS.indexOf(c) >= 0 || isInItsPlace(before, c, after)) {
      rarity = 1;
    } else {
      rarity = c > 'ÿ' || RARE_LETTERS.indexOf(c) >= 0 ? IMPLAUSIBLE : 3;
    }
    return rarity + (isMisplacedLetter(before, c, after) ? MISPLACED : 0);
  }

  private static boolean isMisplacedLetter(char before, char c, char after) {
    if (c == 'ß') {
      return "aeiouäöüAEIOUÄÖÜ".indexOf(before) < 0;
    }
    if (c == 'µ' || c == 'Ω') {
      return Character.isLetter(c == 'µ' ? before : after);
    }
    return c == before
        || c == 'ø' && Character.isDigit(before)
        || breaksWord(before, c, after)
        || isForeignSpelling(before, c, after);
  }

  static boolean breaksCase(char before, char c, char after) {
    return Character.isUpperCase(c) ? Character.isLowerCase(before) : Character.isUpperCase(after);
  }

  private static boolean breaksWord(char before, char c, char after) {
    boolean alone =
        WORDS_OF_ONE_LETTER.indexOf(c) < 0
            && !Character.isLetter(before)
            && !Character.isLetter(after);
    // Other alphabets, such as Cyrillic, come out as whole words of accented letters.
    boolean crowded = before > '~' && after > '~' && GERMAN.indexOf(c) < 0;
    return breaksCase(before, c, after) || alone || crowded;
  }

  private static int ofSign(char before, char c, char after) {
    if (c == '²' || c == '³') {
      return before == 'm' && !Character.isLetter(after) ? 0 : IMPLAUSIBLE;
    }
    return (COMMON_SIGNS.indexOf(c) >= 0 ? 1 : IMPLAUSIBLE)
        + (isMisplacedSign(before, c, after) ? MISPLACED : 0);
  }

  private static boolean isMisplacedSign(char before, char c, char after) {
    return switch (c) {
      case '„' -> Character.isLetter(before) || !Character.isLetterOrDigit(after);
      case '§' -> Character.isLetter(before);
      case '”' -> Character.isLetter(after);
      default ->
          Character.isLetter(before) && Character.isLetter(after) && JOINING_SIGNS.indexOf(c) < 0;
    };
  }

  private static boolean isFrame(char c) {
    return c >= '\u2500' && c <= '\u259F';
  }
}
