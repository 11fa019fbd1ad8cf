package org.s5workbench.editing.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Step5Float;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.model.DataValues;

/**
 * A row of the table: one value, or one text.
 *
 * @param words zeros if the value is faulty
 * @param fault why the value cannot be read; else empty
 * @param origin its line in the listing; null if it has none
 * @param skipped a zero word that the listing leaves out
 */
public record DataLine(
    ConstantFormat format,
    String value,
    int[] words,
    String comment,
    String fault,
    RowText origin,
    boolean skipped) {
  static final DataLine SKIPPED = zero(true);
  static final DataLine ZERO = zero(false);

  private static DataLine zero(boolean skipped) {
    return new DataLine(ConstantFormat.KH, "0000", new int[1], "", "", null, skipped);
  }

  /** This row with other words, and the same comment. */
  DataLine with(ConstantFormat newFormat, int[] newWords, CodePage codePage) {
    return new DataLine(
        newFormat,
        DataValues.format(newFormat, newWords, codePage),
        newWords,
        comment,
        "",
        origin,
        false);
  }

  DataLine with(String newComment) {
    return new DataLine(format, value, words, newComment, fault, origin, false);
  }

  /** Whether a text may grow over it. */
  boolean isFree() {
    return comment.isEmpty() && fault.isEmpty() && IntStream.of(words).allMatch(word -> word == 0);
  }

  /** A time or a floating-point number in everyday notation; empty for the other formats. */
  public String meaning() {
    if (format == ConstantFormat.KG && fault.isEmpty()) {
      BigDecimal number =
          new BigDecimal(Step5Float.toDouble(words[0] << 16 | words[1]), new MathContext(7))
              .stripTrailingZeros();
      return Math.abs(number.scale()) < 10 ? number.toPlainString() : number.toString();
    }
    String digits = Words.toHex(words[0]);
    return format == ConstantFormat.KT && fault.isEmpty() && digits.matches("[0-3]\\d{3}")
        ? new BigDecimal(digits.substring(1))
                .scaleByPowerOfTen((words[0] >> 12) - 2)
                .stripTrailingZeros()
                .toPlainString()
            + " s"
        : "";
  }
}
