package org.s5workbench.formats.internal.s5d;

import java.util.Arrays;
import java.util.List;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.internal.text.CodePages;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Fits the texts and numbers of one block's notes into their fields, and warns of each loss. */
final class TextFitter {
  private static final int STEP5_TEXT_LENGTH = 32;

  private final String fileName;
  private final BlockId block;
  private final CodePage codePage;
  private final List<Problem> problems;
  private boolean warnedOfLongText;

  TextFitter(String fileName, BlockId block, CodePage codePage, List<Problem> problems) {
    this.fileName = fileName;
    this.block = block;
    this.codePage = codePage;
    this.problems = problems;
  }

  byte[] fit(String place, String text, int limit) {
    byte[] bytes =
        CodePages.encode(
            text, codePage, cause -> warn("missing-character", "%s: %s", place, cause));
    if (bytes.length > limit) {
      warn(
          "text-cut",
          "%s has %d characters and is cut to the %d that fit",
          place,
          bytes.length,
          limit);
      return Arrays.copyOf(bytes, limit);
    }
    if (bytes.length > STEP5_TEXT_LENGTH && !warnedOfLongText) {
      warnedOfLongText = true;
      warn(
          "long-text",
          "%s has %d characters; texts longer than %d are written whole, but STEP 5 may cut them",
          place,
          bytes.length,
          STEP5_TEXT_LENGTH);
    }
    return bytes;
  }

  int number(String what, int value, int first, int last) throws FormatException {
    if (value < first || value > last) {
      throw new FormatException(
          fileName,
          "number-too-large-for-file",
          "%s: %s is %d; a program file holds %d to %d",
          block,
          what,
          value,
          first,
          last);
    }
    return value;
  }

  void warn(String id, String format, Object... arguments) {
    problems.add(
        Problem.warning(fileName, 0, Message.of(id, format, arguments).about(block, ": ")));
  }
}
