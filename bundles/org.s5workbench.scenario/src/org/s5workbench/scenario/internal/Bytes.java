package org.s5workbench.scenario.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;

/** Bytes as a scenario writes them: pairs of hex digits, names of control characters, and texts. */
final class Bytes {
  private static final Map<String, Integer> NAMES =
      Map.of(
          "STX", 0x02, "ETX", 0x03, "EOT", 0x04, "ACK", 0x06, "LF", 0x0A, "CR", 0x0D, "DLE", 0x10,
          "XON", 0x11, "XOFF", 0x13, "NAK", 0x15);
  private static final Pattern ITEM = Pattern.compile("\"([^\"]*)\"|\\S+");

  private Bytes() {}

  static byte[] parse(String text) throws NotationException {
    var bytes = new ByteArrayOutputStream();
    Matcher item = ITEM.matcher(text);
    while (item.find()) {
      String quoted = item.group(1);
      Integer named = NAMES.get(item.group().toUpperCase(Locale.ROOT));
      if (quoted != null && StandardCharsets.US_ASCII.newEncoder().canEncode(quoted)) {
        bytes.writeBytes(quoted.getBytes(StandardCharsets.US_ASCII));
      } else if (named != null) {
        bytes.write(named);
      } else if (item.group().matches("(?:\\p{XDigit}{2})++")) {
        bytes.writeBytes(HexFormat.of().parseHex(item.group()));
      } else {
        throw new NotationException(
            Message.of(
                "not-bytes",
                "%s is not bytes; allowed are pairs of hex digits, ASCII text in double quotes, and %s",
                item.group(),
                String.join(", ", new TreeSet<>(NAMES.keySet()))));
      }
    }
    return bytes.toByteArray();
  }

  static String format(byte[] bytes) {
    return bytes.length == 0
        ? MessageLines.NOTHING
        : HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
  }
}
