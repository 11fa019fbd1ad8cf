package org.s5workbench.stl.internal.syntax;

import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Quoted;

/**
 * One line, split at its comment.
 *
 * @param commentStart the offset of the semicolon, or {@code end} if there is none
 */
record SourceLine(Span code, int commentStart, int end) {
  static SourceLine at(String text, int start) {
    int end = Lines.end(text, start);
    int comment = start + commentStart(text.substring(start, end));
    return new SourceLine(new Span(text, start, comment), comment, end);
  }

  private static int commentStart(String line) {
    int at = 0;
    while (at < line.length() && line.charAt(at) != ';') {
      at = opensQuote(line, at) ? Math.max(at + 1, Quoted.end(line, at)) : at + 1;
    }
    return at;
  }

  /** An apostrophe inside a word, as in a symbol, opens nothing. */
  private static boolean opensQuote(String line, int at) {
    return line.charAt(at) == '\''
        && (at == 0
            || !Character.isLetterOrDigit(line.charAt(at - 1))
            || line.regionMatches(true, at - 2, "KS", 0, 2)
            || line.regionMatches(true, at - 2, "KC", 0, 2));
  }
}
