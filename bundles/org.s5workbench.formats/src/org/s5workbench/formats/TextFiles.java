package org.s5workbench.formats;

import java.util.Optional;
import org.s5workbench.formats.internal.text.Detection;
import org.s5workbench.formats.internal.text.TextEncoding;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.CodePage;

/** Reads the text files that users write, whichever editor saved them. */
public final class TextFiles {
  private TextFiles() {}

  /** Reads UTF-8 and UTF-16, with or without a mark, and the code pages. */
  public static DecodedText decode(
      String fileName, byte[] bytes, CodePageHint hint, TextLimit limit) throws FormatException {
    KnownFiles.refuse(fileName, bytes);
    limit.check(fileName, bytes);
    Detection found = Detection.of(fileName, bytes, hint);
    String text = Lines.withoutEndMark(found.encoding().decode(fileName, bytes, hint.likely()));
    int zero = text.indexOf(0);
    if (zero >= 0) {
      throw FormatException.otherKind(
          fileName,
          TextEncoding.lineAt(text, zero),
          "not-text",
          "the line holds a zero byte; this is not a text file");
    }

    return new DecodedText(
        Lines.withLineFeeds(text), found.encoding().charset(), found.doubt().stream().toList());
  }

  /** The code page in which a text or a symbol list is read; empty if it is in none. */
  public static Optional<CodePage> codePageOf(byte[] bytes, CodePageHint hint) {
    try {
      return KnownFiles.isZip(bytes)
          ? Optional.empty()
          : Detection.of("", TextEncoding.upToEndMark(bytes), hint).encoding().codePage();
    } catch (FormatException mixed) {
      return Optional.empty();
    }
  }

  public static boolean isUnicode(byte[] bytes) {
    return Detection.unicode(bytes).isPresent();
  }

  /** The text with a plain space for each no-break one. */
  public static String plainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2007', ' ');
  }
}
