package org.s5workbench.stl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;

/**
 * Whole blocks of a listing. A model takes far more memory than its text, so a long listing is
 * parsed a block at a time.
 *
 * @param start its offset in the source's text
 * @param refusal why the listing is not read; the piece is empty then
 */
public record ListingPiece(
    Source source, int start, int end, int firstLine, Optional<Problem> refusal) {
  /** The largest block of any CPU has 32,767 words. */
  public static final int MOST_LINES = 100_000;

  /** A program has 1,792 different ones at most. */
  public static final int MOST_BLOCKS = 5000;

  /** A shorter text cannot exceed a limit. */
  private static final int SHORT_TEXT = MOST_BLOCKS * "OB1\n".length();

  public static ListingPiece whole(Source source) {
    return new ListingPiece(
        source, 0, source.text().length(), source.firstLine(), Optional.empty());
  }

  public static List<ListingPiece> cut(Source source) {
    String text = source.text();
    if (text.length() < SHORT_TEXT) {
      return List.of(whole(source));
    }
    if (Lines.areTooMany(text)) {
      return refused(
          source,
          source.firstLine(),
          Message.of("listing-size", "the listing is too long; allowed are %d lines", Lines.MOST));
    }
    List<ListingPiece> pieces = new ArrayList<>();
    int start = 0;
    int firstLine = source.firstLine();
    int line = firstLine;
    for (int at = 0; at < text.length(); line++) {
      int end = Lines.end(text, at);
      if (ListingScanner.startsBlock(text.substring(at, end))) {
        if (pieces.size() == MOST_BLOCKS) {
          return refused(
              source,
              line,
              Message.of(
                  "listing-size", "the listing has too many blocks; allowed are %d", MOST_BLOCKS));
        }
        pieces.add(new ListingPiece(source, start, at, firstLine, Optional.empty()));
        start = at;
        firstLine = line;
      } else if (line - firstLine == MOST_LINES) {
        return refused(
            source,
            firstLine,
            Message.of("block-size", "the block is too long; allowed are %d lines", MOST_LINES));
      }
      at = Lines.next(text, end);
    }
    pieces.add(new ListingPiece(source, start, text.length(), firstLine, Optional.empty()));
    return pieces;
  }

  private static List<ListingPiece> refused(Source source, int line, Message message) {
    var problem = new Problem(Problem.Severity.ERROR, source.name(), line, 1, 0, message);
    return List.of(new ListingPiece(source, 0, 0, source.firstLine(), Optional.of(problem)));
  }

  public String text() {
    return source.text().substring(start, end);
  }
}
