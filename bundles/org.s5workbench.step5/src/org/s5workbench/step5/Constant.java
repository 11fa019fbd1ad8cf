package org.s5workbench.step5;

import java.util.Optional;

/** A constant with its format, such as {@code KF +100}. The value holds its bits, unsigned. */
public record Constant(ConstantFormat format, int value) {
  /** The format whose letters the text starts with. */
  public static Optional<ConstantFormat> formatOf(String text, Mnemonics mnemonics) {
    return text.length() < 2
        ? Optional.empty()
        : ConstantFormat.ofLetters(text.substring(0, 2), mnemonics);
  }

  public static Constant parse(String text, Mnemonics mnemonics, CodePage codePage)
      throws NotationException {
    String constant = text.strip();
    ConstantFormat format =
        formatOf(constant, mnemonics)
            .orElseThrow(
                () ->
                    new NotationException(
                        Message.of(
                            "no-constant",
                            "'%s' is not a constant; write one like KF +12 or KH 00FF",
                            constant)));
    try {
      return new Constant(format, format.parse(constant.substring(2), codePage));
    } catch (NotationException e) {
      throw new NotationException(
          Message.of("wrong-constant", "%s: %s", format.letters(mnemonics), e.getMessage()));
    }
  }

  /** One word, or two for a 32-bit format. */
  public int[] words() {
    return format.bits() == 32 ? Words.split(value) : new int[] {value};
  }

  public String format(Mnemonics mnemonics, CodePage codePage) {
    return format.letters(mnemonics) + " " + format.format(value, codePage);
  }
}
