package org.s5workbench.analysis.refactoring;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Symbols;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Place;

/**
 * One line of a listing.
 *
 * @param start its offset in the listing's text
 */
record ListingLine(String file, int number, String listing, int start, List<Token> tokens) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0]+");
  private static final Pattern GAP = Pattern.compile("( +)([^ \\r\\n])");
  private static final Set<TokenKind> FRAME =
      EnumSet.of(TokenKind.SEGMENT_START, TokenKind.COMMENT, TokenKind.REMARK);

  Optional<Token> token(TokenKind kind) {
    return tokens.stream().filter(token -> token.kind() == kind).findFirst();
  }

  String text(Token token) {
    return listing.substring(token.start(), token.end()).replace('\u00A0', ' ');
  }

  Place place(Token token) {
    return new Place(file, number, token.start() - start + 1, token.end() - token.start());
  }

  /** Without label and comment. */
  Place place() {
    return place(code(token(TokenKind.OPERATION)));
  }

  /** Without label and comment, and with the spaces closed up. */
  String content() {
    return closedUp(code(token(TokenKind.OPERATION)));
  }

  /** Without its comment, and with the spaces closed up. */
  String labelledContent() {
    return closedUp(code(Optional.empty()));
  }

  private String closedUp(Token token) {
    String text = text(token);
    int quote = text.indexOf('\'') < 0 ? text.length() : text.indexOf('\'');
    return SPACES.matcher(text.substring(0, quote)).replaceAll(" ") + text.substring(quote);
  }

  private Token code(Optional<Token> from) {
    List<Token> code = tokens.stream().filter(token -> !FRAME.contains(token.kind())).toList();
    return code.isEmpty()
        ? new Token(TokenKind.TEXT, start, start)
        : new Token(
            TokenKind.TEXT, from.orElse(code.get(0)).start(), code.get(code.size() - 1).end());
  }

  /** The statement, if it is written without symbol, label or formal operand. */
  Optional<Instruction> instruction(Mnemonics mnemonics) {
    try {
      return token(TokenKind.OPERATION).isEmpty()
          ? Optional.empty()
          : Optional.of(Instruction.parse(content(), mnemonics, CodePage.DOS_437));
    } catch (NotationException notPlain) {
      return Optional.empty();
    }
  }

  /** The address that a statement or actual parameter names, or the block that the line starts. */
  Optional<Written> operand(Mnemonics mnemonics, Symbols symbols) {
    Optional<Token> symbol = token(TokenKind.SYMBOL);
    if (symbol.isPresent()) {
      return Written.symbol(place(symbol.get()), text(symbol.get()), symbols);
    }
    if (token(TokenKind.OPERATION).isPresent()) {
      return instruction(mnemonics)
          .flatMap(Instruction::operand)
          .map(operand -> atEnd(operand, mnemonics));
    }
    Optional<Token> written =
        startsBlock()
            ? Optional.of(code(Optional.empty()))
            : token(TokenKind.PARAMETER).flatMap(name -> token(TokenKind.OPERAND));
    return written.flatMap(
        token ->
            Operand.scan(text(token), mnemonics)
                .map(operand -> new Written(place(token), operand, Optional.empty())));
  }

  boolean startsBlock() {
    return token(TokenKind.CODE_BLOCK).or(() -> token(TokenKind.DATA_BLOCK)).isPresent();
  }

  /** The tokens do not tell where the operand of {@code AI1.0} starts; its letters do. */
  private Written atEnd(Operand operand, Mnemonics mnemonics) {
    Token code = code(token(TokenKind.OPERATION));
    int at = text(code).toUpperCase(Locale.ROOT).lastIndexOf(operand.area().letters(mnemonics));
    var token = new Token(TokenKind.OPERAND, code.start() + at, code.end());
    return new Written(place(token), operand, Optional.empty());
  }

  /** Replaces a part of the line. A colon or an aligned comment behind it keeps its column. */
  TextEdit replace(Place place, String replacement) {
    int offset = start + place.column() - 1;
    boolean joined = offset > 0 && Character.isLetter(listing.charAt(offset - 1));
    String text = (joined ? " " : "") + replacement;
    Matcher gap = GAP.matcher(listing).region(offset + place.length(), listing.length());
    if (!gap.lookingAt() || gap.group(1).length() == 1 && !gap.group(2).equals(":")) {
      return new TextEdit(place, text);
    }
    int width = place.length() + gap.group(1).length();
    return new TextEdit(
        new Place(file, number, place.column(), width),
        text + " ".repeat(Math.max(1, width - text.length())));
  }
}
