package org.s5workbench.notation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Step5Float;

/**
 * A value as the user wrote it.
 *
 * @param number what it counts as in a range
 * @param format empty for a decimal number
 */
public record Literal(int bits, double number, Optional<ConstantFormat> format) {
  private static final int HIGHEST_COUNT = 999;
  private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d+");
  private static final Pattern BINARY_BYTE = Pattern.compile("(?i)KM\\s*((?:[01]\\s*){8})");

  public static Literal parse(String text, Width width, Notation notation)
      throws NotationException {
    String spelled = text.strip();
    if (DECIMAL.matcher(spelled).matches()) {
      return whole(spelled, Double.parseDouble(spelled), width, Optional.empty());
    }
    if (Constant.formatOf(spelled, notation.mnemonics()).isEmpty()) {
      throw new NotationException(
          Message.of(
              "not-a-value",
              "'%s' is not a value; write a whole number, or a constant like KH 00FF or KG +1500000+01",
              spelled));
    }
    Matcher oneByte = BINARY_BYTE.matcher(spelled);
    Constant constant =
        Constant.parse(
            oneByte.matches() ? "KM 00000000" + oneByte.group(1) : spelled,
            notation.mnemonics(),
            notation.codePage());
    Optional<ConstantFormat> format = Optional.of(constant.format());
    if (constant.format() != ConstantFormat.KG) {
      return whole(spelled, numberOf(constant, width), width, format);
    }
    if (width.bits() != 32) {
      throw new NotationException(
          Message.of(
              "float-needs-double-word",
              "a floating-point number needs a double word, and %s is none",
              width.name()));
    }
    return new Literal(constant.value(), Step5Float.toDouble(constant.value()), format);
  }

  private static long numberOf(Constant constant, Width width) throws NotationException {
    int bits = constant.value();
    if (constant.format() == ConstantFormat.KT && width.is(Area.T)) {
      throw new NotationException(
          Message.of(
              "timer-value-with-base",
              "the value of a timer is its remaining time units, without the base; write a number"));
    }
    return switch (constant.format()) {
      case KF -> (short) bits;
      case BN -> (byte) bits;
      // The constant is in BCD, but a counter reads in binary.
      case KC -> width.is(Area.C) ? (bits >> 8) * 100 + (bits >> 4 & 15) * 10 + (bits & 15) : bits;
      default -> Integer.toUnsignedLong(bits);
    };
  }

  private static Literal whole(
      String text, double number, Width width, Optional<ConstantFormat> format)
      throws NotationException {
    if (number < width.lowest() || number > width.highest()) {
      String allowed = width.bits() == 1 ? "0 and 1" : width.lowest() + " to " + width.highest();
      throw new NotationException(
          Message.of(
              "value-out-of-range",
              "%s does not fit %s; allowed are %s",
              text,
              width.name(),
              allowed));
    }
    return new Literal((int) ((long) number & width.highest()), number, format);
  }

  /**
   * The bits to write. A decimal number may set only the count of a timer or counter, and not the
   * state bits above it.
   */
  public int toStoreIn(Width width) throws NotationException {
    if (format.isEmpty() && (width.is(Area.T) || width.is(Area.C)) && bits > HIGHEST_COUNT) {
      throw new NotationException(
          Message.of(
              "count-out-of-range",
              "%d does not fit %s; allowed are 0 to %d",
              (long) number,
              width.name(),
              HIGHEST_COUNT));
    }
    return bits;
  }

  public boolean isFloat() {
    return format.equals(Optional.of(ConstantFormat.KG));
  }
}
