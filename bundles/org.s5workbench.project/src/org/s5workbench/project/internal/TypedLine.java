package org.s5workbench.project.internal;

import org.s5workbench.step5.Quoted;

/**
 * A line, split at its comment.
 *
 * @param tail from the {@code ;} or {@code //} on
 */
record TypedLine(String code, String tail) {
  static TypedLine of(String line) {
    int at = 0;
    while (at < line.length() && line.charAt(at) != ';' && !startsSlashes(line, at)) {
      at = opensQuote(line, at) ? Math.max(at + 1, Quoted.end(line, at)) : at + 1;
    }
    return new TypedLine(line.substring(0, at).stripTrailing(), line.substring(at).stripTrailing());
  }

  /** A name may hold slashes. */
  private static boolean startsSlashes(String line, int at) {
    return line.startsWith("//", at)
        && (at == 0
            || Character.isWhitespace(line.charAt(at - 1))
            || Character.isDigit(line.charAt(at - 1))
                && line.lastIndexOf('-', at) < 0
                && line.lastIndexOf('.', at) >= 0);
  }

  private static boolean opensQuote(String line, int at) {
    return line.charAt(at) == '\''
        && (at == 0
            || !Character.isLetterOrDigit(line.charAt(at - 1))
            || line.regionMatches(true, at - 2, "K", 0, 1));
  }

  boolean hasSlashes() {
    return tail.startsWith("//");
  }

  /** The line's own comment, behind one that was found in its code. */
  String comment(String found) {
    return (found + " " + tail.replaceFirst("^(?:;|//)", "").strip()).strip();
  }
}
