package org.s5workbench.stl.internal.respelling;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.s5workbench.model.text.Edit;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Quoted;
import org.s5workbench.stl.Respelling;
import org.s5workbench.stl.internal.syntax.ListingScanner;
import org.s5workbench.stl.internal.syntax.Token;
import org.s5workbench.stl.internal.syntax.TokenKind;
import org.s5workbench.stl.model.Spelling;

/** Keeps the bytes of texts in another code page. */
public record Transcoding(CodePage from, CodePage to) implements Respelling {

  private static final char NO_BREAK_SPACE = '\u00A0';

  @Override
  public String listing(String text) {
    if (from == to) {
      return text;
    }
    List<Edit> edits = new ArrayList<>();
    String before = "";
    for (Token token : ListingScanner.scan(text)) {
      String old = text.substring(token.start(), token.end());
      TokenKind kind =
          token.kind() == TokenKind.TEXT && before.equalsIgnoreCase(Spelling.TITLE)
              ? TokenKind.TITLE
              : token.kind();
      edits.add(new Edit(token.start(), token.end(), respell(kind, old)));
      before = token.kind() == TokenKind.KEYWORD ? old : "";
    }
    return Edit.apply(text, edits);
  }

  private String respell(TokenKind kind, String text) {
    return switch (kind) {
      case COMMENT -> freeText(text);
      case TITLE -> name(text, this::freeText);
      case SYMBOL -> text.charAt(0) + name(text.substring(1), this::freeText);
      case NAME, LABEL, PARAMETER -> name(text, this::constant);
      case LOCAL -> text.charAt(0) + name(text.substring(1), this::constant);
      // Outside quotes, a no-break space is layout.
      case TEXT, OPERAND, OPERATION ->
          text.contains("'")
              ? constant(text)
              : name(text.replace(NO_BREAK_SPACE, ' '), this::constant);
      default -> text;
    };
  }

  /** A byte may become the no-break space, which only quotes keep from being layout. */
  private static String name(String text, UnaryOperator<String> respelling) {
    String name = respelling.apply(text);
    return name.indexOf(NO_BREAK_SPACE) < 0
            || name.equals(text)
            || Quoted.unquote(name.strip()).isPresent()
        ? name
        : Quoted.quote(name.strip());
  }

  @Override
  public String symbolTable(String text) {
    return freeText(text);
  }

  @Override
  public String operand(String text) {
    return freeText(text);
  }

  /** Names and constants have one character for each byte. */
  @Override
  public String constant(String text) {
    return respell(text, from::encode, to::decode);
  }

  /** In titles, comments and symbols, two bytes may make one character. */
  private String freeText(String text) {
    return respell(text, from::encodeText, to::decodeText);
  }

  private interface Encoder {
    byte[] encode(String text) throws NotationException;
  }

  /** Control characters, and characters that have no byte, stay. All between them is one text. */
  private static String respell(String text, Encoder encoder, Function<byte[], String> decoder) {
    var result = new StringBuilder();
    var run = new ByteArrayOutputStream();
    for (int character : text.codePoints().toArray()) {
      byte[] bytes = bytesOf(character, encoder);
      run.writeBytes(bytes);
      if (bytes.length == 0) {
        result.append(decoder.apply(run.toByteArray())).appendCodePoint(character);
        run.reset();
      }
    }
    return result + decoder.apply(run.toByteArray());
  }

  private static byte[] bytesOf(int character, Encoder encoder) {
    try {
      return character < ' ' ? new byte[0] : encoder.encode(Character.toString(character));
    } catch (NotationException hasNoByte) {
      return new byte[0];
    }
  }
}
