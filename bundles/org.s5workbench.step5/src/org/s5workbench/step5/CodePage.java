package org.s5workbench.step5;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/**
 * The character set of the texts in STEP 5's files. Every byte has a character, so no text loses
 * anything; control bytes become the Unicode control pictures, which keep a listing line a line.
 *
 * <p>Names and constants have one character for each byte. Only free text, such as a comment, can
 * have the two-byte characters of GBK.
 */
public enum CodePage {
  DOS_437("437", "IBM437"),
  DOS_850("850", "IBM850"),
  WINDOWS_1252("1252", "windows-1252"),
  DOS_852("852", "IBM852"),
  DOS_855("855", "IBM855"),
  DOS_857("857", "IBM857"),
  DOS_860("860", "IBM860"),
  DOS_865("865", "IBM865"),
  DOS_866("866", "IBM866"),
  WINDOWS_1250("1250", "windows-1250"),
  WINDOWS_1251("1251", "windows-1251"),
  WINDOWS_1254("1254", "windows-1254"),
  GBK("936", "GBK");

  private static final char CONTROL_PICTURES = '\u2400';
  private static final char DELETE_PICTURE = '\u2421';
  private static final char UNMAPPED = '\uFFFD';
  private static final char PRIVATE_USE = '\uE000';

  private final String code;
  private final String charsetName;

  /** Made on first use, since most runs need one code page. */
  private volatile String characters;

  CodePage(String code, String charsetName) {
    this.code = code;
    this.charsetName = charsetName;
  }

  private String characters() {
    if (characters == null) {
      var all = new StringBuilder();
      for (int value = 0; value < 256; value++) {
        all.append(character(value));
      }
      characters = all.toString();
    }
    return characters;
  }

  private char character(int value) {
    if (value < ' ') {
      return (char) (CONTROL_PICTURES + value);
    }
    if (value == 0x7F) {
      return DELETE_PICTURE;
    }
    char decoded = new String(new byte[] {(byte) value}, charset()).charAt(0);
    return decoded == UNMAPPED ? (char) (PRIVATE_USE + value) : decoded;
  }

  /** Finds a page by its number, or by the name {@code GBK}. */
  public static Optional<CodePage> ofCode(String code) {
    return Arrays.stream(values())
        .filter(page -> page.code.equals(code) || page == GBK && code.equalsIgnoreCase(GBK.name()))
        .findFirst();
  }

  /** All codes, for a message. */
  public static String codes() {
    return Arrays.stream(values())
        .sorted(Comparator.comparing(page -> Integer.valueOf(page.code)))
        .map(page -> page == GBK ? page.code + " (GBK)" : page.code)
        .collect(Collectors.joining(", "));
  }

  public String code() {
    return code;
  }

  public Charset charset() {
    return Charset.forName(charsetName);
  }

  /** One character for each byte. */
  public String decode(byte[] bytes) {
    String all = characters();
    var text = new StringBuilder(bytes.length);
    for (byte value : bytes) {
      text.append(all.charAt(value & 0xFF));
    }
    return text.toString();
  }

  /** The text that these words hold, first character in the high byte. */
  public String decodeWords(int... words) {
    return decode(Words.toBytes(words));
  }

  /** As {@link #decode}, for free text: two bytes may make one character. */
  public String decodeText(byte[] bytes) {
    if (this != GBK) {
      return decode(bytes);
    }
    var text = new StringBuilder();
    Charset charset = charset();
    for (int at = 0; at < bytes.length; at++) {
      String pair = bytes[at] < 0 && at + 1 < bytes.length ? new String(bytes, at, 2, charset) : "";
      if (pair.length() == 1
          && Arrays.equals(twoBytes(pair.charAt(0)), Arrays.copyOfRange(bytes, at, at + 2))) {
        text.append(pair);
        at++;
      } else {
        text.append(characters().charAt(bytes[at] & 0xFF));
      }
    }
    return text.toString();
  }

  /** One byte for each character; fails on the first one that has no byte in this code page. */
  public byte[] encode(String text) throws NotationException {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      int value = indexOf(text.charAt(i));
      if (value < 0) {
        throw missing(text.codePointAt(i));
      }
      bytes[i] = (byte) value;
    }
    return bytes;
  }

  /** As {@link #encode}, for free text: a character may take two bytes. */
  public byte[] encodeText(String text) throws NotationException {
    var bytes = new ByteArrayOutputStream(text.length());
    for (int character : text.codePoints().toArray()) {
      byte[] pair = twoBytes(character);
      bytes.writeBytes(pair.length == 2 ? pair : encode(Character.toString(character)));
    }
    return bytes.toByteArray();
  }

  /** The text with {@code ?} for each character that {@link #encode} refuses. */
  public String replaceMissing(String text) {
    return replace(text, c -> indexOf(c) < 0);
  }

  /** The text with {@code ?} for each character that {@link #encodeText} refuses. */
  public String replaceMissingInText(String text) {
    return replace(text, c -> indexOf(c) < 0 && twoBytes(c).length != 2);
  }

  private static String replace(String text, IntPredicate missing) {
    var result = new StringBuilder();
    text.codePoints().forEach(c -> result.appendCodePoint(missing.test(c) ? '?' : c));
    return result.toString();
  }

  private NotationException missing(int character) {
    String message =
        twoBytes(character).length == 2
            ? "in code page %s '%s' takes two bytes, and fits only in titles, comments and symbols"
            : "code page %s has no character '%s'";
    return new NotationException(message.formatted(code, Character.toString(character)));
  }

  /** Of another length if the character has no such form. Private characters stand for one byte. */
  private byte[] twoBytes(int character) {
    return this == GBK && Character.getType(character) != Character.PRIVATE_USE
        ? Character.toString(character).getBytes(charset())
        : new byte[0];
  }

  private int indexOf(int character) {
    return character < ' ' ? character : characters().indexOf(character);
  }
}
