package org.s5workbench.model.text;

import java.util.Comparator;
import java.util.List;

/** Puts a text in the place of the characters from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
  /** The shortest edit that turns a text, which stands at this offset, into another. */
  public static Edit between(int offset, String from, String to) {
    int shorter = Math.min(from.length(), to.length());
    int tail = 0;
    while (tail < shorter
        && from.charAt(from.length() - 1 - tail) == to.charAt(to.length() - 1 - tail)) {
      tail++;
    }
    int head = 0;
    while (head < shorter - tail && from.charAt(head) == to.charAt(head)) {
      head++;
    }
    return new Edit(
        offset + head, offset + from.length() - tail, to.substring(head, to.length() - tail));
  }

  /** The edits count in the text as it is, and must not overlap. */
  public static String apply(String text, List<Edit> edits) {
    var result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::start)).toList()) {
      result.append(text, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return result.append(text, copied, text.length()).toString();
  }
}
