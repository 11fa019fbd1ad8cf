package org.s5workbench.step5;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * STEP 5's floating-point format, KG, which is not IEEE: an exponent byte, then a 24-bit fraction,
 * both in two's complement. A {@code double} holds every value exactly.
 */
public final class Step5Float {
  public static final int ZERO = 0x8000_0000;

  private static final int FRACTION_BITS = 23;
  private static final int ONE = 1 << FRACTION_BITS;
  private static final int DIGITS = 7;
  private static final BigDecimal LARGEST = new BigDecimal("0.1701412E39");
  private static final BigDecimal SMALLEST = new BigDecimal("0.1469368E-38");
  private static final Pattern PRINTED = Pattern.compile("([+-]?)(\\d{1,30})([+-]\\d{1,3})");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?\\d{1,40}\\.\\d{1,40}([eE][+-]?\\d{1,3})?");

  private Step5Float() {}

  public static double toDouble(int bits) {
    return Math.scalb((double) (bits << 8 >> 8), (bits >> 24) - FRACTION_BITS);
  }

  /**
   * The normal form of {@code fraction} × 2^({@code exponent} - 23), where the fraction's magnitude
   * is from 2^22 to 2^23. Empty if the exponent leaves its byte.
   */
  public static OptionalInt pack(int fraction, int exponent) {
    int normalFraction = fraction;
    int normalExponent = exponent;
    if (fraction == ONE) {
      normalFraction = ONE / 2;
      normalExponent++;
    } else if (fraction == -ONE / 2 && exponent > Byte.MIN_VALUE) {
      // The CPU 945 manual codes -1 as 0080 0000, not as 01C0 0000.
      normalFraction = -ONE;
      normalExponent--;
    }
    return normalExponent == (byte) normalExponent
        ? OptionalInt.of(normalExponent << 24 | normalFraction & 0xFF_FFFF)
        : OptionalInt.empty();
  }

  /** Reads {@code +1500000+01} or {@code 1.5}, and gives the nearest value. */
  public static int parse(String text) throws NotationException {
    BigDecimal value = decimal(text);
    if (value.signum() == 0) {
      return ZERO;
    }
    BigDecimal magnitude = value.abs();
    if (magnitude.compareTo(LARGEST) > 0 || magnitude.compareTo(SMALLEST) < 0) {
      throw new NotationException(
          Message.of(
              "number-range",
              "KG %s is out of range; allowed are 0 and magnitudes from 1469368-38 to 1701412+39",
              text.strip()));
    }
    // The printed limits are rounded, and so may lie just outside the format.
    int exponent = Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, exponentOf(magnitude)));
    int fraction =
        value
            .multiply(powerOfTwo(FRACTION_BITS - exponent))
            .setScale(0, RoundingMode.HALF_EVEN)
            .intValueExact();
    if (exponent == Byte.MAX_VALUE) {
      fraction = Math.max(-ONE, Math.min(ONE - 1, fraction));
    }
    return pack(fraction, exponent).orElseThrow();
  }

  /** The seven digits that STEP 5 prints. They do not tell all neighbouring values apart. */
  public static String format(int bits) {
    BigDecimal value =
        new BigDecimal(toDouble(bits)).round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
    if (value.signum() == 0) {
      return "+0000000+00";
    }
    int exponent = value.precision() - value.scale();
    int digits = value.scaleByPowerOfTen(DIGITS - exponent).intValueExact();
    return String.format(Locale.ROOT, "%+08d%+03d", digits, exponent);
  }

  /** Whether the text is what {@link #format} gives for these bits, or the same number. */
  static boolean isPrintOf(String text, int bits) throws NotationException {
    return decimal(text).compareTo(decimal(format(bits))) == 0;
  }

  private static BigDecimal decimal(String text) throws NotationException {
    String compact = text.replaceAll("\\s+", "");
    Matcher printed = PRINTED.matcher(compact);
    if (printed.matches()) {
      return new BigDecimal(printed.group(1) + "0." + printed.group(2) + "E" + printed.group(3));
    }
    if (DECIMAL.matcher(compact).matches()) {
      return new BigDecimal(compact);
    }
    throw new NotationException(
        Message.of(
            "wrong-constant",
            "'%s' is not a KG value; write 1.5 as +1500000+01 or as 1.5",
            text.strip()));
  }

  /** The e with 2^(e-1) &lt;= magnitude &lt; 2^e. */
  private static int exponentOf(BigDecimal magnitude) {
    int exponent = Math.getExponent(magnitude.doubleValue()) + 1;
    return magnitude.compareTo(powerOfTwo(exponent - 1)) < 0 ? exponent - 1 : exponent;
  }

  private static BigDecimal powerOfTwo(int exponent) {
    return new BigDecimal(Math.scalb(1.0, exponent));
  }
}
