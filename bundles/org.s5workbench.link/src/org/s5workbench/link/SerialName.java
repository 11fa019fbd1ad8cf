package org.s5workbench.link;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A serial link as users name it: {@code COM3}, or {@code COM3,stop-bits=2}. */
public record SerialName(String device, int stopBits) {
  private static final Pattern WITH_STOP_BITS =
      Pattern.compile("(?i)([^,]+?)\\s*,\\s*stop-bits=([12])");

  public static SerialName parse(String name) throws LinkException {
    Matcher match = WITH_STOP_BITS.matcher(name);
    if (match.matches()) {
      return new SerialName(match.group(1), Integer.parseInt(match.group(2)));
    } else if (name.contains(",")) {
      throw new LinkException(
          name + ": behind a serial port's name and a comma, write stop-bits=1 or stop-bits=2");
    }
    return new SerialName(name, 1);
  }

  @Override
  public String toString() {
    return stopBits == 1 ? device : device + ",stop-bits=" + stopBits;
  }
}
