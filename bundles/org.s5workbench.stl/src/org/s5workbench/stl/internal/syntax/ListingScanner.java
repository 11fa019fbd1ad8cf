package org.s5workbench.stl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.s5workbench.model.text.Lines;

/**
 * Cuts a listing into tokens, line by line. Whatever the text, the tokens follow the grammar: a
 * line that fits nowhere becomes one {@link TokenKind#UNREADABLE} token.
 */
public final class ListingScanner {
  /** Without the comment. It bounds the work of the patterns. */
  public static final int LONGEST_LINE = 2000;

  private static final String QUOTED = "'(?:[^']++|'')*+'";
  private static final Pattern BLOCK = Pattern.compile("(?i)(OB|PB|SB|FB|FX|DB|DX)\\s*(\\d{1,9})");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)(HEADER|TITLE|CHECK|STRAY)\\s*:(.*)");
  private static final Pattern NAME = Pattern.compile("(?i)(NAME\\s*:)(.*)");
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)((?:DECL|DES|BEZ)\\s*:)\\s*(" + QUOTED + "|\\S+)?(.*)");
  private static final Pattern HEADING =
      Pattern.compile("(?i)(SEGMENT|NETZWERK)(?![A-Z])\\s*(\\d{1,9})?(.*)");
  private static final Pattern STATEMENT =
      Pattern.compile("(" + QUOTED + "|[^\\s:]\\S{0,3}(?=\\s+:)|[^\\s:]*+|[^:]{1,4}?)\\s*(:)(.*)");
  private static final Pattern FIRST_WORD = Pattern.compile("(\\S?[^\\s']*+)(.*)");
  private static final Pattern ROW = Pattern.compile("(\\d{1,9})\\s*(:)\\s*([A-Za-z]{2})\\s*=(.*)");

  /** What the lines so far let the next one be. */
  private enum State {
    OUTSIDE,
    DATA,
    HEAD,
    /** In the head, below a SEGMENT line that stood above the name. */
    TITLED_HEAD,
    SEGMENT_OPENED,
    STATEMENT,
    CALL,
    ACTUALS,
    SEGMENT_ENDED
  }

  private final String listing;
  private final List<Token> tokens = new ArrayList<>();
  private State state = State.OUTSIDE;
  private boolean named;
  private int nextLine;

  private ListingScanner(String text) {
    listing = withPlainSpaces(text);
  }

  /** The tokens in order, without {@link TokenKind#SPACE}. */
  public static List<Token> scan(String text) {
    var scanner = new ListingScanner(text);
    while (scanner.nextLine < text.length()) {
      SourceLine line = SourceLine.at(scanner.listing, scanner.nextLine);
      scanner.nextLine = Lines.next(text, line.end());
      scanner.line(line);
    }
    return scanner.tokens;
  }

  static boolean startsBlock(String line) {
    if (line.stripLeading().startsWith(":")) {
      return false;
    }
    Span code = SourceLine.at(withPlainSpaces(line), 0).code();
    return !isTooLong(code) && code.match(BLOCK) != null;
  }

  private static String withPlainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\uFEFF', ' ');
  }

  private static boolean isTooLong(Span code) {
    return code.end() - code.start() > LONGEST_LINE;
  }

  private void line(SourceLine line) {
    Span code = line.code();
    int commentStart = line.commentStart();
    boolean stored = false;
    // Most lines start with their colon, and no pattern needs to be tried on those.
    boolean plain = !code.isEmpty() && code.source().charAt(code.start()) == ':';
    if (isTooLong(code)) {
      add(TokenKind.UNREADABLE, code);
    } else if (plain
        || !code.isEmpty() && !blockStart(code) && !directive(code) && !heading(code)) {
      stored = state == State.DATA ? row(code) : headLine(code) || statementLine(code);
      if (!stored) {
        add(TokenKind.UNREADABLE, code);
      } else if (state == State.DATA && commentStart < line.end()) {
        // A row's first semicolon closes its value.
        commentStart = new Span(code.source(), commentStart + 1, line.end()).start();
      }
    }
    if (commentStart < line.end()) {
      tokens.add(
          new Token(stored ? TokenKind.COMMENT : TokenKind.REMARK, commentStart, line.end()));
    }
  }

  private boolean blockStart(Span code) {
    Matcher match = code.match(BLOCK);
    if (match != null) {
      boolean data = Character.toUpperCase(match.group(1).charAt(0)) == 'D';
      add(data ? TokenKind.DATA_BLOCK : TokenKind.CODE_BLOCK, code.group(match, 1));
      add(TokenKind.NUMBER, code.group(match, 2));
      state = data ? State.DATA : State.HEAD;
      named = false;
    }
    return match != null;
  }

  private boolean directive(Span code) {
    Matcher match = inHead() || state == State.DATA ? code.match(DIRECTIVE) : null;
    if (match != null) {
      add(TokenKind.KEYWORD, code.group(match, 1));
      add(TokenKind.TEXT, code.group(match, 2));
    }
    return match != null;
  }

  private boolean heading(Span code) {
    Matcher match = state == State.OUTSIDE || state == State.DATA ? null : code.match(HEADING);
    if (match == null) {
      return false;
    }
    if (state == State.HEAD && headGoesOn()) {
      state = State.TITLED_HEAD;
    } else {
      if (state == State.TITLED_HEAD) {
        startSegment(code);
      }
      startSegment(code);
    }
    add(TokenKind.SEGMENT_KEYWORD, code.group(match, 1));
    add(TokenKind.NUMBER, code.group(match, 2));
    add(TokenKind.TITLE, code.group(match, 3));
    return true;
  }

  private boolean headGoesOn() {
    for (int at = nextLine; at < listing.length(); ) {
      SourceLine line = SourceLine.at(listing, at);
      if (!line.code().isEmpty()) {
        return belongsInHead(line.code());
      }
      at = Lines.next(listing, line.end());
    }
    return false;
  }

  private static boolean belongsInHead(Span code) {
    return Stream.of(NAME, DECLARATION, DIRECTIVE).anyMatch(p -> code.match(p) != null);
  }

  private boolean headLine(Span code) {
    if (!inHead()) {
      return false;
    }
    if (!named && nameLine(code)) {
      named = true;
      return true;
    }
    Matcher match = code.match(DECLARATION);
    if (match != null) {
      add(TokenKind.DECL_KEYWORD, code.group(match, 1));
      add(TokenKind.NAME, code.group(match, 2));
      add(TokenKind.TEXT, code.group(match, 3));
    }
    return match != null;
  }

  private boolean nameLine(Span code) {
    Matcher match = code.match(NAME);
    if (match != null) {
      add(TokenKind.NAME_KEYWORD, code.group(match, 1));
      add(TokenKind.NAME, code.group(match, 2));
    }
    return match != null;
  }

  private boolean statementLine(Span code) {
    Matcher match = state == State.OUTSIDE ? null : code.match(STATEMENT);
    if (match == null) {
      return false;
    }
    Span label = code.group(match, 1);
    Span colon = code.group(match, 2);
    Span text = code.group(match, 3);
    if (state == State.CALL && nameLine(code)) {
      state = State.ACTUALS;
    } else if (label.isEmpty()
        || LineShapes.isStatement(text) && !(inCall() && LineShapes.isActualBelowCall(text))) {
      statement(code, label, colon, text);
    } else {
      return labelledLine(code, label, colon, text);
    }
    return true;
  }

  /** A line with a label and no valid statement: part of a call, or faulty. */
  private boolean labelledLine(Span code, Span label, Span colon, Span text) {
    boolean inCall = inCall();
    if (state == State.STATEMENT && nameLine(code)) {
      state = State.ACTUALS;
    } else if (inCall || state == State.STATEMENT && LineShapes.looksLikeOperand(text)) {
      add(TokenKind.PARAMETER, label);
      add(TokenKind.COLON, colon);
      add(text.text().startsWith("-") ? TokenKind.SYMBOL : TokenKind.OPERAND, text);
      state = inCall ? State.ACTUALS : state;
    } else if (belongsInHead(code)
        || inHead() && label.text().length() > 3 && !code.text().contains(" :")) {
      return false;
    } else {
      statement(code, label, colon, text);
    }
    return true;
  }

  private void statement(Span code, Span label, Span colon, Span text) {
    if (inHead() || state == State.SEGMENT_ENDED) {
      startSegment(code);
    }
    add(TokenKind.LABEL, label);
    add(TokenKind.COLON, colon);
    Matcher reference = LineShapes.reference(text);
    Matcher parts = reference != null ? reference : text.match(FIRST_WORD);
    int cut =
        parts == null || reference != null
            ? -1
            : LineShapes.joinedAddress(text, text.group(parts, 2));
    TokenKind operand = TokenKind.OPERAND;
    if (reference != null) {
      operand = reference.group(2).startsWith("=") ? TokenKind.LOCAL : TokenKind.SYMBOL;
    }
    if (parts == null) {
      add(TokenKind.OPERATION, text);
    } else if (cut >= 0) {
      add(TokenKind.OPERATION, new Span(listing, text.start(), cut));
      add(TokenKind.OPERAND, new Span(listing, cut, text.end()));
    } else {
      add(TokenKind.OPERATION, text.group(parts, 1));
      add(operand, text.group(parts, 2));
    }
    if (LineShapes.endsSegment(text)) {
      state = State.SEGMENT_ENDED;
    } else {
      state = LineShapes.mayCallFunctionBlock(text) ? State.CALL : State.STATEMENT;
    }
  }

  private boolean row(Span code) {
    Matcher match = code.match(ROW);
    if (match != null) {
      add(TokenKind.NUMBER, code.group(match, 1));
      add(TokenKind.COLON, code.group(match, 2));
      add(TokenKind.FORMAT, code.group(match, 3));
      add(TokenKind.OPERAND, code.group(match, 4));
    }
    return match != null;
  }

  private boolean inCall() {
    return state == State.CALL || state == State.ACTUALS;
  }

  private boolean inHead() {
    return state == State.HEAD || state == State.TITLED_HEAD;
  }

  private void startSegment(Span code) {
    tokens.add(new Token(TokenKind.SEGMENT_START, code.start(), code.start()));
    state = State.SEGMENT_OPENED;
  }

  private void add(TokenKind kind, Span span) {
    if (!span.isEmpty()) {
      tokens.add(new Token(kind, span.start(), span.end()));
    }
  }
}
