package org.s5workbench.stl.internal.respelling;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Spelling;

/** Translates the tokens of one listing, and keeps operands and comments in their columns. */
final class ListingTranslation {
  private static final Pattern STRAY_FORMAT = Pattern.compile("(?i)(FORMAT\\s+\\d+\\s+)(.*)");
  private static final Pattern TIGHT_STATEMENT = Pattern.compile(":[A-Za-z=]{1,2} [^\\s;]");
  private static final Set<TokenKind> OPERANDS =
      EnumSet.of(TokenKind.OPERAND, TokenKind.SYMBOL, TokenKind.LOCAL);

  private final Translation translation;
  private final String text;
  private final List<Token> tokens;
  private final List<Edit> edits = new ArrayList<>();
  private final StatementTranslation statements;
  private final Map<String, ParameterType> formals = new HashMap<>();

  ListingTranslation(Translation translation, String text) {
    this.translation = translation;
    this.text = text;
    tokens = ListingScanner.scan(text);

    boolean aligned =
        tokens.stream()
            .filter(token -> token.kind() == TokenKind.COLON)
            .filter(
                colon ->
                    !text.substring(text.lastIndexOf('\n', colon.start()) + 1, colon.start())
                        .matches(".*\\S.*"))
            .noneMatch(
                colon ->
                    TIGHT_STATEMENT.matcher(text).region(colon.start(), text.length()).lookingAt());
    statements = new StatementTranslation(translation, aligned);
  }

  String translate() {
    for (int index = 0; index < tokens.size(); index++) {
      switch (kind(index)) {
        case CODE_BLOCK -> formals.clear();
        case OPERATION -> statement(index);
        case FORMAT -> replace(index, translation.constant(text(index)));
        case OPERAND -> actualParameter(index);
        case TEXT -> headLine(index);
        default -> {}
      }
    }
    return Edit.apply(text, edits);
  }

  private void actualParameter(int index) {
    if (kind(index - 2) == TokenKind.PARAMETER && kind(index - 1) == TokenKind.COLON) {
      String old = text(index);
      replace(
          index,
          Constant.formatOf(old, translation.from()).isPresent()
              ? translation.constant(old)
              : translation.absolute(old));
    }
  }

  private void headLine(int index) {
    String old = text(index);
    Matcher stray = STRAY_FORMAT.matcher(old);
    if (kind(index - 1) == TokenKind.NAME) {
      ParameterType.ofText(Spelling.withoutPrompts(old.replace('\u00A0', ' ')), translation.from())
          .ifPresent(type -> formals.putIfAbsent(unquoted(text(index - 1)), type));
      replace(index, translation.declaration(old));
    } else if (text(index - 1).equalsIgnoreCase(Spelling.STRAY) && stray.matches()) {
      replace(index, stray.group(1) + translation.constant(stray.group(2)));
    }
  }

  private void statement(int index) {
    int last = OPERANDS.contains(kind(index + 1)) ? index + 1 : index;
    int start = tokens.get(index).start();
    int end = tokens.get(last).end();
    String old = text.substring(start, end);
    String translated =
        switch (kind(last)) {
          case SYMBOL -> statements.symbolic(old, text(index));
          case LOCAL ->
              statements.local(
                  old, text(index), formals.get(unquoted(text(last).substring(1).strip())));
          default -> statements.absolute(old);
        };
    int next = kind(last + 1) == TokenKind.COMMENT ? tokens.get(last + 1).start() : end;
    String gap = text.substring(end, next);
    String newGap = gap.length() > 1 ? Spelling.gap(gap, translated.length() - old.length()) : gap;
    edits.add(new Edit(start, next, translated + newGap));
  }

  private void replace(int index, String replacement) {
    edits.add(new Edit(tokens.get(index).start(), tokens.get(index).end(), replacement));
  }

  private TokenKind kind(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.SPACE;
  }

  private String text(int index) {
    return text.substring(tokens.get(index).start(), tokens.get(index).end());
  }

  private static String unquoted(String name) {
    return Quoted.unquote(name).orElse(name);
  }
}
