package org.s5workbench.formats.internal.text;

import java.text.Normalizer;
import java.util.function.Consumer;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.NotationException;

/** The code pages as text files use them. */
public final class CodePages {
  private static final char CONTROL_PICTURES = '\u2400';

  private CodePages() {}

  /** The character for each byte. Control characters stay what they are. */
  static char[] characters(CodePage codePage) {
    char[] characters = new char[256];
    for (int value = 0; value < characters.length; value++) {
      characters[value] =
          value < ' ' ? (char) value : codePage.decode(new byte[] {(byte) value}).charAt(0);
    }
    return characters;
  }

  static String decode(byte[] bytes, CodePage codePage) {
    char[] text = codePage.decodeText(bytes).toCharArray();
    for (int at = 0; at < text.length; at++) {
      if (text[at] >= CONTROL_PICTURES && text[at] < CONTROL_PICTURES + ' ') {
        text[at] -= CONTROL_PICTURES;
      }
    }
    return new String(text);
  }

  /** Writes {@code ?} for each character that the code page lacks, and tells of the first. */
  public static byte[] encode(String text, CodePage codePage, Consumer<String> warning) {
    // Some systems type an umlaut as a letter and a combining mark.
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    try {
      return codePage.encodeText(composed);
    } catch (NotationException e) {
      warning.accept(e.getMessage() + "; '?' is written for it");
      return encode(codePage.replaceMissingInText(composed), codePage, warning);
    }
  }
}
