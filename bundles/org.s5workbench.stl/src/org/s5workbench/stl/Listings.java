package org.s5workbench.stl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Spelling;

/** Makes and cuts up the text of listings. */
public final class Listings {
  private static final int NEW_DATA_WORDS = 8;

  /** The text of one block, with the comment lines directly above it. */
  public record Part(BlockId block, String text) {}

  private Listings() {}

  /**
   * The listing of an empty block. It is the same in both mnemonics.
   *
   * @param name of a function block; other blocks have none
   * @param title of the first segment, or of a data block; it may be empty
   */
  public static String newBlock(BlockId id, String name, String title) {
    var text = new StringBuilder().append(id).append('\n');
    if (id.type().isData()) {
      text.append(title.isEmpty() ? "" : Spelling.TITLE + ": " + Spelling.text(title) + "\n");
      IntStream.range(0, NEW_DATA_WORDS)
          .forEach(word -> text.append("    " + word + ": KH = 0000;\n"));
      return text.toString();
    }
    if (id.type().isFunction()) {
      text.append("NAME: ").append(Spelling.text(name)).append('\n');
    }
    return text.append(("SEGMENT 1 " + Spelling.text(title)).strip())
        .append("\n      :BE\n")
        .toString();
  }

  /** Cuts a listing into its blocks. Every line, faulty or not, is in one of the parts. */
  public static List<Part> split(String text) {
    List<Token> tokens = ListingScanner.scan(text);
    List<BlockId> ids = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == TokenKind.CODE_BLOCK || token.kind() == TokenKind.DATA_BLOCK) {
        Optional<BlockId> id =
            BlockId.parse(
                text.substring(token.start(), tokens.get(i + 1).end()).replace('\u00A0', ' '));
        if (id.isPresent()) {
          starts.add(ids.isEmpty() ? 0 : startWithComments(text, token.start()));
          ids.add(id.get());
        }
      }
    }
    starts.add(text.length());
    return IntStream.range(0, ids.size())
        .mapToObj(
            i ->
                new Part(
                    ids.get(i),
                    text.substring(starts.get(i), starts.get(i + 1))
                        .replaceFirst("(?<!\\n)\\n*+\\z", "\n")))
        .toList();
  }

  private static int startWithComments(String text, int offset) {
    int start = text.lastIndexOf('\n', offset) + 1;
    while (start > 0) {
      int above = text.lastIndexOf('\n', start - 2) + 1;
      if (!text.substring(above, start).strip().startsWith(";")) {
        break;
      }
      start = above;
    }
    return start;
  }
}
