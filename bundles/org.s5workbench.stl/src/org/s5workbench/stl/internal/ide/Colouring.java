package org.s5workbench.stl.internal.ide;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.Token;

/** Gives the tokens of a part of a listing without scanning all that is above it. */
public final class Colouring {
  /** A line's tokens depend on its block's type, and on no more lines above it than a call has. */
  public static final int REACH = CpuProfile.MAX_PARAMETERS + 20;

  private static final Pattern BLOCK_START =
      Pattern.compile("(?i)[ \\t]*(?:OB|PB|SB|FB|FX|DB|DX)[ \\t]*\\d+[ \\t]*(?:[;\\r\\n]|\\z)");

  private Colouring() {}

  /** The tokens that overlap the range, which should end where a line does. */
  public static List<Token> tokens(String text, int start, int end) {
    int from = lineStart(text, start);
    for (int lines = 0; lines < REACH && from > 0; lines++) {
      from = lineStart(text, from - 1);
    }
    String header = headerAbove(text, from);
    int shift = from - header.length();
    String part = text.substring(from, end);
    if (Lines.areTooMany(part)) {
      return List.of();
    }
    return ListingScanner.scan(header + part).stream()
        .map(token -> new Token(token.kind(), token.start() + shift, token.end() + shift))
        .filter(token -> token.end() > start && token.end() > token.start())
        .toList();
  }

  public static boolean startsBlock(String line) {
    return BLOCK_START.matcher(line).lookingAt();
  }

  private static String headerAbove(String text, int offset) {
    Matcher header = BLOCK_START.matcher(text);
    for (int start = offset; start > 0; ) {
      start = lineStart(text, start - 1);
      if (header.region(start, text.length()).lookingAt()) {
        return header.group() + "\n";
      }
    }
    return "";
  }

  private static int lineStart(String text, int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }
}
