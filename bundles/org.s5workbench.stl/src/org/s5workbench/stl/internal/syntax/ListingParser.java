package org.s5workbench.stl.internal.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.s5workbench.stl.internal.parser.antlr.StlParser;

/** The generated parser, fed by {@link ListingScanner} in place of the generated lexer. */
public class ListingParser extends StlParser {
  /** Parses some of a text's tokens, which must follow the grammar. The rest counts as space. */
  IParseResult parse(String text, List<Token> tokens) {
    return parse(getDefaultRuleName(), new ScannedText(text, tokens));
  }

  private static final class ScannedText extends ANTLRStringStream {
    private final List<Token> tokens;

    ScannedText(String text, List<Token> tokens) {
      super(text);
      this.tokens = tokens;
    }
  }

  @Override
  protected TokenSource createLexer(CharStream stream) {
    Map<String, Integer> typeByRule = new HashMap<>();
    getTokenDefProvider().getTokenDefMap().forEach((type, rule) -> typeByRule.put(rule, type));
    int[] types =
        Arrays.stream(TokenKind.values())
            .mapToInt(kind -> typeByRule.get("RULE_" + kind))
            .toArray();
    return new ScannedTokens(stream, types);
  }

  /** A line's tokens depend on the lines above it, so a part cannot be parsed alone. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  private static final class ScannedTokens implements TokenSource {
    private final CharStream stream;
    private final int[] types;
    private final List<Token> tokens;
    private int next;
    private int offset;

    ScannedTokens(CharStream stream, int[] types) {
      this.stream = stream;
      this.types = types;
      tokens =
          stream instanceof ScannedText scanned
              ? scanned.tokens
              : ListingScanner.scan(
                  stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
      int start = next < tokens.size() ? tokens.get(next).start() : stream.size();
      if (offset < start) {
        return emit(TokenKind.SPACE, start);
      }
      if (next == tokens.size()) {
        return org.antlr.runtime.Token.EOF_TOKEN;
      }
      Token token = tokens.get(next++);
      return emit(token.kind(), token.end());
    }

    private CommonToken emit(TokenKind kind, int end) {
      var token = new CommonToken(stream, types[kind.ordinal()], 0, offset, end - 1);
      offset = end;
      return token;
    }

    @Override
    public String getSourceName() {
      return stream.getSourceName();
    }
  }
}
