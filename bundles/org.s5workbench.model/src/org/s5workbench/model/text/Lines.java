package org.s5workbench.model.text;

import java.util.stream.IntStream;

/** Finds the lines of a text, which end with LF, CR LF or CR. */
public final class Lines {
  /** As in a text file. A text in an editor can have more, and is not read then. */
  public static final int MOST = 1_000_000;

  private Lines() {}

  /** The offset of each line, the empty one behind a last line break included. */
  public static int[] starts(String text) {
    return offsets(text).toArray();
  }

  /** The first line break of a text; LF if it has none. */
  public static String lineBreak(String text) {
    int end = end(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, end));
  }

  /** The text as the compiler gets it. */
  public static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Without the mark 1A that ends a text under DOS. Zeros count as filling only behind a mark. */
  public static String withoutEndMark(String text) {
    int end = text.length();
    for (int at = end - 1; at >= 0 && (text.charAt(at) == 0 || text.charAt(at) == 0x1A); at--) {
      end = text.charAt(at) == 0 ? end : at;
    }
    return text.substring(0, end);
  }

  public static boolean areTooMany(String text) {
    return text.length() > MOST
        && offsets(text).filter(at -> at < text.length()).limit(MOST + 1L).count() > MOST;
  }

  private static IntStream offsets(String text) {
    return IntStream.iterate(0, at -> at <= text.length(), at -> next(text, end(text, at)));
  }

  /** Of the line that starts here, without its line break. */
  public static int end(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** Where the line behind the one with this end starts; beyond the text if there is none. */
  public static int next(String text, int end) {
    return end + (text.startsWith("\r\n", end) ? 2 : 1);
  }
}
