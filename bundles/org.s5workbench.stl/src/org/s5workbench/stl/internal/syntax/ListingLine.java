package org.s5workbench.stl.internal.syntax;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.s5workbench.model.text.Lines;

/**
 * A line of a listing with its tokens.
 *
 * @param source the whole text, in which all offsets count
 * @param index from 0
 * @param end before the line break
 */
public record ListingLine(String source, int index, int start, int end, List<Token> tokens) {
  private static final TokenValues VALUES = new TokenValues();

  /** All lines of the text, the empty one behind a last line break included. */
  public static List<ListingLine> scan(String text) {
    List<Token> tokens = ListingScanner.scan(text);
    List<ListingLine> lines = new ArrayList<>();
    int next = 0;
    for (int start = 0; start <= text.length(); ) {
      int end = Lines.end(text, start);
      int following = Lines.next(text, end);
      int first = next;
      while (next < tokens.size() && tokens.get(next).start() < following) {
        next++;
      }
      lines.add(new ListingLine(text, lines.size(), start, end, tokens.subList(first, next)));
      start = following;
    }
    return lines;
  }

  /** The line that an offset lies in. */
  public static ListingLine at(List<ListingLine> lines, int offset) {
    int found = Collections.binarySearch(Lists.transform(lines, ListingLine::start), offset);
    return lines.get(Math.max(0, found >= 0 ? found : -found - 2));
  }

  public String text() {
    return source.substring(start, end);
  }

  /** Whether it is empty or only a remark, and so gives no object of the model. */
  public boolean isFree() {
    return tokens.isEmpty() || tokens.get(0).kind() == TokenKind.REMARK;
  }

  public Optional<Token> token(TokenKind... kinds) {
    for (Token token : tokens) {
      for (TokenKind kind : kinds) {
        if (token.kind() == kind) {
          return Optional.of(token);
        }
      }
    }
    return Optional.empty();
  }

  public boolean has(TokenKind... kinds) {
    return token(kinds).isPresent();
  }

  /** The token that the offset lies in, or else the one that ends there. */
  public Optional<Token> tokenAt(int offset) {
    return tokens.stream()
        .filter(token -> token.start() <= offset && offset <= token.end())
        .reduce((earlier, later) -> later);
  }

  public String text(Token token) {
    return source.substring(token.start(), token.end());
  }

  /** Without quotes, hyphen, equals sign or semicolon. */
  public String value(Token token) {
    return VALUES.toValue(text(token), token.kind().name(), null).toString();
  }

  /** Of the first token of these kinds; empty if there is none. */
  public String value(TokenKind... kinds) {
    return token(kinds).map(this::value).orElse("");
  }

  /** Where the next line starts, or the text ends. */
  public int next() {
    return Math.min(source.length(), Lines.next(source, end));
  }

  public boolean startsBlock() {
    return has(TokenKind.CODE_BLOCK, TokenKind.DATA_BLOCK);
  }
}
