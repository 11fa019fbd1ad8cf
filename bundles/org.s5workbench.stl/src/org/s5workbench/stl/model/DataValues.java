package org.s5workbench.stl.model;

import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.step5.Words;

/** The value in a row of a data block, and its words. */
public final class DataValues {
  private DataValues() {}

  public static int[] parse(
      ConstantFormat format, String value, Mnemonics mnemonics, CodePage codePage)
      throws NotationException {
    if (format != ConstantFormat.KS) {
      return Constant.parse(format.letters(mnemonics) + " " + value, mnemonics, codePage).words();
    }
    String text =
        Quoted.unquote(value)
            .filter(content -> !content.isEmpty())
            .orElseThrow(
                () ->
                    new NotationException(
                        Message.of(
                            "unquoted-text",
                            "a text stands in quotes, as in 'abcd'; write a quote in it twice")));
    return Words.fromBytes(codePage.encode(text + " ".repeat(text.length() % 2)));
  }

  /** Takes any number of words for a text, two for KG, and one for the rest. */
  public static String format(ConstantFormat format, int[] words, CodePage codePage) {
    return switch (format) {
      case KS -> Quoted.quote(codePage.decodeWords(words));
      case KG -> format.format(words[0] << 16 | words[1], codePage);
      default -> format.format(words[0], codePage);
    };
  }
}
