package org.s5workbench.project.internal;

import java.util.List;
import java.util.Optional;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/**
 * STL that was typed, pasted or scanned, rewritten as a listing in the same mnemonics.
 *
 * @param fragment whether it has statements or data, but names no block
 * @param firstAddress the first line, from 1, that had a word address; else 0
 * @param problems a warning for each guess
 */
public record TypedListing(
    String listing, boolean fragment, int firstAddress, List<Problem> problems) {
  /** For a file, whose blocks are whole. */
  public static TypedListing read(String fileName, String text) {
    return new TypedReader(fileName, text, true).result();
  }

  /** For the clipboard, which may also hold a part of a block, or a print. */
  public static TypedListing ofPasted(String text) {
    try {
      Optional<ForeignListing> print = ForeignListing.readPrint("", text);
      if (print.isPresent()) {
        return new TypedListing(print.get().listing(), false, 0, print.get().problems());
      }
    } catch (FormatException e) {
      return new TypedListing(text, false, 0, List.of(e.problem()));
    }
    return new TypedReader("", text, false).result();
  }

  /** Whether an import would read the text otherwise than it stands. */
  public static boolean needsImport(String text) {
    return !read("", text).listing().strip().equals(text.strip());
  }

  /** The check would take word addresses for labels and titles. */
  public static Optional<Problem> addressesIn(
      String fileName, String text, Problem.Severity severity) {
    int line = WordAddresses.mayBeIn(text) ? read(fileName, text).firstAddress() : 0;
    Message message =
        Message.of(
            "word-addresses",
            "the listing has word addresses, which would become labels and titles; 's5 import' removes them, and so does pasting into the editor");
    return line == 0
        ? Optional.empty()
        : Optional.of(new Problem(severity, fileName, line, 1, 0, message));
  }
}
