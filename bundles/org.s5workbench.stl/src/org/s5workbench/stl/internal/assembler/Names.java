package org.s5workbench.stl.internal.assembler;

import java.util.List;
import java.util.Locale;
import org.s5workbench.model.UnreadableLine;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Words;

/** Labels, parameter names and block names. */
final class Names {
  private static final int SEARCHED_LINES = 100;

  private Names() {}

  /** The name, padded with spaces to its full length. */
  static int[] encode(String what, String name, int length, CodePage codePage)
      throws NotationException {
    if (name.length() > length) {
      throw new NotationException(
          Message.of(
              "name-length",
              "the %s %s is too long; allowed are %d characters",
              what,
              name,
              length));
    }
    return Words.fromBytes(codePage.encode(name + " ".repeat(length - name.length())));
  }

  /** Whether one of these faulty lines may have been meant to define the name. */
  static boolean isMentioned(List<UnreadableLine> lines, String name) {
    String upperCase = name.toUpperCase(Locale.ROOT);
    return lines.stream()
        .limit(SEARCHED_LINES)
        .anyMatch(line -> line.getText().toUpperCase(Locale.ROOT).contains(upperCase));
  }
}
