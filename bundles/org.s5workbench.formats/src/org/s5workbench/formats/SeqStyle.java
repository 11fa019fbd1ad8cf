package org.s5workbench.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.formats.internal.text.TextEncoding;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** How a symbol list is written: all that differs between two files of the same list. */
public record SeqStyle(
    LineEnd lineEnd, Spacing spacing, Trailer trailer, TextEncoding encoding, LastLine lastLine) {
  /** STEP 5's own way. */
  public static final SeqStyle DEFAULT =
      new SeqStyle(
          LineEnd.CRLF, Spacing.PADDED, Trailer.FILLED, TextEncoding.CODE_PAGE, LastLine.CLOSED);

  /** What ends a line. */
  public enum LineEnd {
    CRLF("\r\n"),
    LF("\n"),
    CR("\r");

    public final String text;

    LineEnd(String text) {
      this.text = text;
    }
  }

  /** What stands between an operand's letters and its number. */
  public enum Spacing {
    PADDED,
    SPACED,
    TIGHT;

    public String format(Operand operand, Mnemonics mnemonics) {
      String plain = operand.format(mnemonics);
      if (this != PADDED) {
        return this == SPACED ? plain : plain.replace(" ", "");
      }
      boolean dataBlock = operand.area().blockType().filter(BlockType::isData).isPresent();
      String number = String.format(Locale.ROOT, dataBlock ? "%4d" : "%3d", operand.address());
      return "%-2s %s%s"
          .formatted(
              operand.area().letters(mnemonics),
              number,
              operand.hasBit() ? "." + operand.bit() : "");
    }
  }

  /** What follows the last line: 1A up to a record's end, one 1A and zeros, one 1A, or nothing. */
  public enum Trailer {
    FILLED,
    ZEROED,
    MARKED,
    BARE
  }

  /** Whether the last line has a line end. */
  public enum LastLine {
    CLOSED,
    OPEN
  }

  /** Words in any order; what they leave out is as in STEP 5. */
  public static SeqStyle parse(String text) throws NotationException {
    List<String> words =
        new ArrayList<>(List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+")));
    words.remove("");
    var style =
        new SeqStyle(
            take(words, DEFAULT.lineEnd),
            take(words, DEFAULT.spacing),
            take(words, DEFAULT.trailer),
            take(words, DEFAULT.encoding),
            take(words, DEFAULT.lastLine));
    if (!words.isEmpty()) {
      String allowed = DEFAULT.parts().map(SeqStyle::choices).collect(Collectors.joining(", "));
      throw new NotationException(
          Message.of(
              "invalid-symbol-style",
              "'%s' does not fit the style of a symbol file; allowed is one word each of %s",
              words.get(0),
              allowed));
    }
    return style;
  }

  private static <E extends Enum<E>> E take(List<String> words, E usual) {
    for (E choice : usual.getDeclaringClass().getEnumConstants()) {
      if (words.remove(word(choice))) {
        return choice;
      }
    }
    return usual;
  }

  private static String choices(Enum<?> part) {
    return Arrays.stream(part.getDeclaringClass().getEnumConstants())
        .map(SeqStyle::word)
        .collect(Collectors.joining("|"));
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Stream<Enum<?>> parts() {
    return Stream.of(lineEnd, spacing, trailer, encoding, lastLine);
  }

  /** One line of words, as in {@code crlf padded filled code-page closed}. */
  public String toText() {
    return parts().map(SeqStyle::word).collect(Collectors.joining(" "));
  }
}
