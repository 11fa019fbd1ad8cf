package org.s5workbench.formats.internal.text;

import java.util.List;
import org.s5workbench.step5.CodePage;

/** Judges the characters beyond ASCII as a reader of one language would. */
interface Alphabet {
  /** The oddness of a character that the language hardly ever has. */
  int IMPLAUSIBLE = 5;

  /** Is added for a character that cannot stand between these neighbours. */
  int MISPLACED = 4;

  /** From 0, for a character that is just what the reader expects. */
  int oddness(char before, char c, char after);

  /** The languages that are written in this code page. */
  static List<Alphabet> of(CodePage page) {
    return switch (page) {
      case DOS_437, DOS_850, WINDOWS_1252, DOS_860, DOS_865 -> List.of(WestEuropean.ALPHABET);
      case DOS_852, WINDOWS_1250 -> LatinAlphabet.CENTRAL_EUROPEAN;
      case DOS_857, WINDOWS_1254 -> List.of(LatinAlphabet.TURKISH);
      case DOS_855, DOS_866, WINDOWS_1251 -> List.of(OtherScript.CYRILLIC);
      case GBK -> List.of(OtherScript.CHINESE);
    };
  }
}
