package org.s5workbench.stl.model;

import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.syntax.ListingLine;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;

/**
 * How the lines of a listing are written. It needs no model, so it is cheap. Lines count as in the
 * file.
 */
public final class ListingText {
  private static final Map<Source, ListingText> SCANNED = new MapMaker().weakKeys().makeMap();
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");

  private final String file;
  private final int firstLine;
  private final List<ListingLine> lines;

  private ListingText(Source source) {
    file = source.name();
    firstLine = source.firstLine();
    lines = ListingLine.scan(source.text());
  }

  public static ListingText of(Source source) {
    return SCANNED.computeIfAbsent(source, ListingText::new);
  }

  List<ListingLine> lines() {
    return lines;
  }

  private ListingLine line(int number) {
    return lines.get(number - firstLine);
  }

  public String text(int line) {
    return line(line).text();
  }

  /** The line of an offset in the source's text. */
  public int lineAt(int offset) {
    return firstLine + ListingLine.at(lines, offset).index();
  }

  /** The offset of a line in the source's text. */
  public int start(int line) {
    return line(line).start();
  }

  /** Without label and comment; an actual parameter with its name. */
  public Place place(int line) {
    return place(line, code(line(line), false));
  }

  /** Of the operand, or of a row's value; where it would stand, if there is none. */
  public Place operandPlace(int line) {
    int end = code(line(line), false).end();
    return place(
        line,
        line(line)
            .token(TokenKind.OPERAND, TokenKind.SYMBOL, TokenKind.LOCAL)
            .orElse(new Token(TokenKind.OPERAND, end, end)));
  }

  /** Whether a column lies in front of the colon, where a label or a parameter's name stands. */
  public boolean isBeforeColon(int line, int column) {
    return line(line)
        .token(TokenKind.COLON)
        .filter(colon -> column <= place(line, colon).column())
        .isPresent();
  }

  private Place place(int line, Token token) {
    return new Place(file, line, token.start() - start(line) + 1, token.end() - token.start());
  }

  /** The text at {@link #place}, with the spaces closed up: {@code A -Start}. */
  public String code(int line) {
    return closedUp(line(line), false);
  }

  /** As {@link #code}, with the label and the colon. */
  public String labelledCode(int line) {
    return closedUp(line(line), true);
  }

  private static String closedUp(ListingLine line, boolean labelled) {
    String text = line.text(code(line, labelled)).replace('\u00A0', ' ');
    int quote = text.indexOf('\'') < 0 ? text.length() : text.indexOf('\'');
    return SPACES.matcher(text.substring(0, quote)).replaceAll(" ") + text.substring(quote);
  }

  private static Token code(ListingLine line, boolean labelled) {
    List<Token> code =
        line.tokens().stream()
            .filter(
                token ->
                    token.end() > token.start()
                        && token.kind() != TokenKind.COMMENT
                        && token.kind() != TokenKind.REMARK)
            .toList();
    if (code.isEmpty()) {
      return new Token(TokenKind.TEXT, line.start(), line.start());
    }
    Token first =
        line.token(TokenKind.OPERATION).filter(operation -> !labelled).orElse(code.get(0));
    return new Token(TokenKind.TEXT, first.start(), code.get(code.size() - 1).end());
  }

  /** The number behind that of the last line. */
  public int end() {
    return firstLine + lines.size();
  }

  /**
   * Where the comment lines and empty lines directly above a line start; the line itself if it has
   * none.
   */
  public int firstRemarkLine(int line) {
    int first = line;
    while (first > firstLine && line(first - 1).isFree()) {
      first--;
    }
    return first;
  }

  /** The texts of the comment lines between a line and the code above it. */
  public List<String> remarksAbove(int line) {
    return IntStream.range(firstRemarkLine(line), line)
        .mapToObj(this::text)
        .map(String::strip)
        .filter(text -> text.startsWith(";"))
        .map(text -> text.substring(1).strip())
        .toList();
  }
}
