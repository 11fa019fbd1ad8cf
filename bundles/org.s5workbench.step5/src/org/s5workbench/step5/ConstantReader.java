package org.s5workbench.step5;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the text of a constant into its bits. */
final class ConstantReader {
  private static final Pattern EXACT_BITS = Pattern.compile("([^(]*)\\(([^)]*)\\)");
  private static final Pattern NUMBER = Pattern.compile("([+-]?)\\s*(\\d{1,9})");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{1,4}");
  private static final Pattern DOUBLE_HEX =
      Pattern.compile("\\p{XDigit}{1,8}|\\p{XDigit}{1,4}\\s+\\p{XDigit}{4}");
  private static final Pattern BINARY = Pattern.compile("(?:[01]\\s*){16}");
  private static final Pattern TWO_BYTES = Pattern.compile("(\\d{1,3})\\s*,\\s*(\\d{1,3})");
  private static final Pattern TIME = Pattern.compile("(\\d{1,3})\\s*\\.\\s*([0-3])");

  private final ConstantFormat format;
  private final String text;

  private ConstantReader(ConstantFormat format, String text) {
    this.format = format;
    this.text = text;
  }

  static int read(ConstantFormat format, String text, CodePage codePage) throws NotationException {
    var reader = new ConstantReader(format, text);
    if (format != ConstantFormat.KS && text.endsWith(")")) {
      return reader.exactBits();
    }
    return switch (format) {
      case KB -> reader.number(0, 255);
      case BN -> reader.number(Byte.MIN_VALUE, Byte.MAX_VALUE) & 0xFF;
      case KF -> reader.number(Short.MIN_VALUE, Short.MAX_VALUE) & 0xFFFF;
      case KH -> reader.digits(HEX, 16);
      case DH -> reader.digits(DOUBLE_HEX, 16);
      case KM -> reader.digits(BINARY, 2);
      case KY -> reader.twoBytes();
      case KS -> reader.characters(codePage);
      case KT -> reader.time();
      case KC -> bcd(reader.number(0, 999));
      case KG -> Step5Float.parse(text);
    };
  }

  private int exactBits() throws NotationException {
    Matcher match = match(EXACT_BITS);
    int[] words = Words.parseHex(match.group(2));
    if (words.length * 16 != format.bits()) {
      throw invalid();
    }
    int bits = words.length == 1 ? words[0] : words[0] << 16 | words[1];
    String number = match.group(1);
    if (!number.isBlank() && !(format == ConstantFormat.KG && Step5Float.isPrintOf(number, bits))) {
      throw new NotationException(
          Message.of(
              "wrong-float-bits",
              "the bits (%s) are not the number %s; to change the number, delete the bits",
              Words.toHex(words),
              number.strip()));
    }
    return bits;
  }

  private int number(int first, int last) throws NotationException {
    Matcher match = match(NUMBER);
    int value = Integer.parseInt(match.group(1) + match.group(2));
    if (value < first || value > last) {
      throw invalid();
    }
    return value;
  }

  private int digits(Pattern pattern, int radix) throws NotationException {
    return Integer.parseUnsignedInt(match(pattern).group().replaceAll("\\s", ""), radix);
  }

  private int twoBytes() throws NotationException {
    Matcher match = match(TWO_BYTES);
    int high = Integer.parseInt(match.group(1));
    int low = Integer.parseInt(match.group(2));
    if (high > 255 || low > 255) {
      throw invalid();
    }
    return high << 8 | low;
  }

  private int characters(CodePage codePage) throws NotationException {
    String characters = Quoted.unquote(text).orElse(text);
    if (characters.length() != 2) {
      throw invalid();
    }
    return Words.fromBytes(codePage.encode(characters))[0];
  }

  private int time() throws NotationException {
    Matcher match = match(TIME);
    return Integer.parseInt(match.group(2)) << 12 | bcd(Integer.parseInt(match.group(1)));
  }

  private static int bcd(int value) {
    return value / 100 << 8 | value / 10 % 10 << 4 | value % 10;
  }

  private Matcher match(Pattern pattern) throws NotationException {
    Matcher match = pattern.matcher(text);
    if (!match.matches()) {
      throw invalid();
    }
    return match;
  }

  private NotationException invalid() {
    String fault =
        text.isEmpty() ? "the value is missing" : text + " is not a value of this format";
    return new NotationException(
        Message.of("wrong-constant", "%s; allowed is %s", fault, format.allowed()));
  }
}
