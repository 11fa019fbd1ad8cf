package org.s5workbench.step5;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Conversions of 16-bit words, which are held in {@code int}s from 0 to 0xFFFF. */
public final class Words {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Words() {}

  /** High byte first. */
  public static byte[] toBytes(int... words) {
    var bytes = ByteBuffer.allocate(2 * words.length);
    for (int word : words) {
      bytes.putShort((short) word);
    }
    return bytes.array();
  }

  /** High byte first; a last odd byte is left out. */
  public static int[] fromBytes(byte[] bytes) {
    var buffer = ByteBuffer.wrap(bytes);
    int[] words = new int[bytes.length / 2];
    Arrays.setAll(words, i -> buffer.getChar(2 * i));
    return words;
  }

  /** The two words of a double word, high word first. */
  public static int[] split(int doubleWord) {
    return new int[] {doubleWord >>> 16, doubleWord & 0xFFFF};
  }

  /** As in {@code 3004 0064}. */
  public static String toHex(int... words) {
    return Arrays.stream(words)
        .mapToObj(word -> HEX.toHexDigits((short) word))
        .collect(Collectors.joining(" "));
  }

  /** Reads groups of four hexadecimal digits. */
  public static int[] parseHex(String text) throws NotationException {
    if (text.isBlank()) {
      return new int[0];
    }
    String[] groups = text.strip().split("\\s+");
    int[] words = new int[groups.length];
    for (int i = 0; i < words.length; i++) {
      if (groups[i].length() != 4 || !groups[i].chars().allMatch(HexFormat::isHexDigit)) {
        throw new NotationException(
            Message.of(
                "no-word",
                "'%s' is not a word; write four hexadecimal digits, as in 3F84",
                groups[i]));
      }
      words[i] = HexFormat.fromHexDigits(groups[i]);
    }
    return words;
  }
}
