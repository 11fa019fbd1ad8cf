package org.s5workbench.sim.internal.serial;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The margin, headers, footers and page numbers that the printer modes add (table 12.22). */
final class PageLayout {
  private static final int TEXT_WORD = 12;
  private static final int TEXTS = 4;
  private static final int LONGEST_TEXT = 120;
  private static final String PAUSING = "\r\n\f";

  private final boolean sendsLineFeed;
  private final int linesPerPage;
  private final String margin;
  private final boolean numberOnTop;
  private final List<String> headers = new ArrayList<>();
  private final List<String> footers = new ArrayList<>();
  private final long[] pauses = new long[PAUSING.length()];
  private int page = 1;
  private int lines;
  private boolean pageBegun;
  private boolean lineBegun;

  PageLayout(DriverParameters set) {
    Arrays.setAll(pauses, i -> set.word(3 + i, 0, 0xFF, 0) * DriverParameters.TIME_UNIT);
    sendsLineFeed = set.word(8, 0, 1, 0) == 1;
    linesPerPage = set.word(9, 1, 0xFF, 72);
    margin = " ".repeat(set.word(10, 0, 0xFF, 10));
    numberOnTop = Character.toLowerCase(set.word(11, 0, 0xFFFF, 'u') & 0xFF) == 'o';
    String[] texts = set.text(TEXT_WORD, TEXTS * (LONGEST_TEXT + 2)).split("\r\n?", -1);
    for (int i = 0; i < Math.min(TEXTS, texts.length - 1); i++) {
      if (!texts[i].isEmpty() && texts[i].length() <= LONGEST_TEXT) {
        (i < TEXTS / 2 ? headers : footers).add(texts[i]);
      }
    }
  }

  /** How long the printer needs after this character. */
  long pauseAfter(int character) {
    int index = PAUSING.indexOf(character);
    return index < 0 ? 0 : pauses[index];
  }

  byte[] format(byte[] text) {
    var out = new StringBuilder();
    for (byte each : text) {
      char character = (char) (each & 0xFF);
      beginPage(out);
      if (character == '\f') {
        endPage(out);
      } else {
        put(out, character);
        if (!lineBegun && lines >= textLines() && character == lineEnd()) {
          endPage(out);
        }
      }
    }
    return out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A printer that gets no LF feeds at CR. */
  private char lineEnd() {
    return sendsLineFeed ? '\n' : '\r';
  }

  private int textLines() {
    return linesPerPage - footers.size() - (numberOnTop ? 0 : 1);
  }

  private void beginPage(StringBuilder out) {
    if (!pageBegun) {
      pageBegun = true;
      if (numberOnTop) {
        putLine(out, String.valueOf(page));
      }
      headers.forEach(header -> putLine(out, header));
    }
  }

  private void endPage(StringBuilder out) {
    while (lineBegun || lines < textLines()) {
      putLine(out, "");
    }
    footers.forEach(footer -> putLine(out, footer));
    if (!numberOnTop) {
      putLine(out, String.valueOf(page));
    }
    out.append('\f');
    page++;
    lines = 0;
    pageBegun = false;
  }

  private void putLine(StringBuilder out, String line) {
    (line + "\r\n").chars().forEach(character -> put(out, (char) character));
  }

  private void put(StringBuilder out, char character) {
    boolean prints = character != '\r' && character != '\n';
    if (prints && !lineBegun) {
      out.append(margin);
    }
    lineBegun = prints;
    if (character != '\n' || sendsLineFeed) {
      out.append(character);
    }
    if (character == lineEnd()) {
      lines++;
    }
  }
}
