package org.s5workbench.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import org.s5workbench.formats.internal.text.Detection;
import org.s5workbench.formats.internal.text.TextEncoding;

/** How much a text file may hold: far more than a plant needs, and little enough to be read. */
public enum TextLimit {
  SETTINGS(10_000),
  SYMBOLS(100_000),
  OTHER(1_000_000);

  private static final int MEGABYTES = 16;
  private static final int LONGEST_LINE = 100_000;

  private final int mostLines;

  TextLimit(int mostLines) {
    this.mostLines = mostLines;
  }

  /** Looks at no more than it must, so that a refusal is quick. */
  public void check(String fileName, byte[] bytes) throws FormatException {
    if (bytes.length > MEGABYTES << 20) {
      throw new FormatException(
          fileName,
          "text-too-long",
          "the text is too long; allowed are %s MB in one file",
          MEGABYTES);
    }
    if (bytes.length <= Math.min(mostLines, LONGEST_LINE)) {
      return;
    }
    Charset charset =
        Detection.unicode(bytes).map(TextEncoding::charset).orElse(StandardCharsets.ISO_8859_1);
    Iterator<String> lines = new String(bytes, charset).lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      if (line > mostLines) {
        throw new FormatException(
            fileName, "too-many-lines", "the file has too many lines; allowed are %s", mostLines);
      }
      if (lines.next().length() > LONGEST_LINE) {
        throw new FormatException(
            fileName,
            line,
            "line-too-long",
            "the line is too long; allowed are %s characters",
            LONGEST_LINE);
      }
    }
  }
}
