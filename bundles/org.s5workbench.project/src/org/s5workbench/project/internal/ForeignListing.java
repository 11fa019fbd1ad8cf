package org.s5workbench.project.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.TextFiles;
import org.s5workbench.model.Symbol;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Listings;
import org.s5workbench.stl.model.Layout;
import org.s5workbench.stl.model.Spelling;

/**
 * A STEP 5 print or an "S5 for Windows" export, rewritten as a listing in the same mnemonics.
 *
 * @param legend the symbols that a print explains below its segments; they belong to no table yet
 * @param lengths the words, with the header, that a print states for each block
 */
public record ForeignListing(
    String listing, List<Symbol> legend, Map<BlockId, Integer> lengths, List<Problem> problems) {
  /** A title may stand above the line by which the form is known. */
  private static final int FIRST_LINES = 5;

  public static boolean recognizes(String text) {
    return startsWith(text, AwlReader::isHeader) || isPrint(text);
  }

  /** Whether an import would find blocks or statements in the text, in whichever form. */
  public static boolean isStl(String text) {
    if (recognizes(text)) {
      return true;
    }
    TypedListing typed = TypedListing.read("", text);
    return typed.fragment() || !Listings.split(typed.listing()).isEmpty();
  }

  static boolean isPrint(String text) {
    return startsWith(text, PrintReader::isPageHead);
  }

  /** Empty if the text is in neither form. */
  public static Optional<ForeignListing> read(String fileName, String text) throws FormatException {
    if (startsWith(text, AwlReader::isHeader)) {
      return Optional.of(new AwlReader(fileName, lines(text).toList()).read());
    }
    return readPrint(fileName, text);
  }

  static Optional<ForeignListing> readPrint(String fileName, String text) throws FormatException {
    return isPrint(text)
        ? Optional.of(new PrintReader(fileName).read(lines(text).toList()))
        : Optional.empty();
  }

  private static boolean startsWith(String text, Predicate<String> head) {
    return lines(text).filter(line -> !line.isBlank()).limit(FIRST_LINES).anyMatch(head);
  }

  private static Stream<String> lines(String text) {
    return text.lines()
        .map(PrinterCodes::dropFrom)
        .flatMap(line -> Stream.of(line.split("(?<=\\S)\\f(?=.*\\S)")))
        .map(line -> TextFiles.plainSpaces(line.replace("\f", "")));
  }

  static String segment(String number, String title) {
    return ("SEGMENT " + number + " " + Spelling.text(title)).strip();
  }

  static String commented(String line, String comment) {
    return comment.isEmpty() ? line : Layout.commented(line, Spelling.comment(comment));
  }
}
