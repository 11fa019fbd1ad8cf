package org.s5workbench.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/**
 * The encoding of a text file, as its mark, its bytes or its letters tell it.
 *
 * @param doubt a warning if another code page may be meant
 */
public record Detection(TextEncoding encoding, Optional<Problem> doubt) {
  /** Umlauts, ß, à, è, é and ° in UTF-8. Only GBK has these pairs of bytes too. */
  private static final Pattern UTF_8_LETTER =
      Pattern.compile("\\xC3[\\x84\\x96\\x9C\\x9F\\xA0\\xA4\\xA8\\xA9\\xB6\\xBC]|\\xC2\\xB0");

  /** Bytes in a code page are hardly ever valid UTF-8. */
  public static Optional<TextEncoding> unicode(byte[] bytes) {
    return TextEncoding.declared(bytes)
        .or(() -> Optional.of(TextEncoding.UTF_8).filter(plain -> firstInvalidInUtf8(bytes) < 0));
  }

  public static Detection of(String fileName, byte[] bytes, CodePageHint hint)
      throws FormatException {
    Optional<TextEncoding> known = unicode(bytes).or(() -> hint.certain().map(TextEncoding::of));
    if (known.isPresent()) {
      return new Detection(known.get(), Optional.empty());
    }

    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher letter = UTF_8_LETTER.matcher(raw);
    if (hint.likely() != CodePage.GBK && raw.indexOf(0) < 0 && letter.find()) {
      int invalid = firstInvalidInUtf8(bytes);
      throw new FormatException(
          fileName,
          TextEncoding.lineAt(raw, invalid),
          "mixed-encodings",
          "byte %02X is not valid UTF-8, although line %d is written in it; mend this line, or name a code page with %s",
          bytes[invalid],
          TextEncoding.lineAt(raw, letter.start()),
          "--encoding");
    }
    return byLetters(fileName, bytes, hint);
  }

  private static int firstInvalidInUtf8(byte[] bytes) {
    var in = ByteBuffer.wrap(bytes);
    var out = CharBuffer.allocate(8192);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  private static Detection byLetters(String fileName, byte[] bytes, CodePageHint hint) {
    PageGuess guess = PageGuess.of(bytes, hint);
    return new Detection(
        TextEncoding.of(guess.chosen().codePage()),
        guess.rival().map(other -> doubt(fileName, bytes, guess.chosen(), other)));
  }

  private static Problem doubt(String fileName, byte[] bytes, Reading chosen, Reading rival) {
    int at = chosen.firstDifference(rival, bytes);
    return Problem.warning(
        fileName,
        TextEncoding.lineAt(new String(bytes, StandardCharsets.ISO_8859_1), at),
        Message.of(
            "doubtful-encoding",
            "the file is not Unicode, and is read in code page %s, as in '%s'; in %s that is '%s'. Save it as UTF-8, or name its code page with %s",
            chosen.codePage().code(),
            PageGuess.wordAt(bytes, at, chosen),
            rival.codePage().code(),
            PageGuess.wordAt(bytes, at, rival),
            "--encoding"));
  }

  /** For the texts of a program file: a page that suits them better than this one, if any does. */
  public static Optional<ReadResult<CodePage>> betterPage(
      String fileName, byte[] texts, CodePage page) {
    PageGuess guess = PageGuess.of(texts, CodePageHint.of(page));
    Reading present = Reading.of(page, Reading.excerpt(texts));
    return Stream.concat(Stream.of(guess.chosen()), guess.rival().stream())
        .filter(other -> other.isPlausible() && other.oddness() < present.oddness())
        .filter(other -> present.firstDifference(other, texts) >= 0)
        .findFirst()
        .map(
            better -> {
              int at = present.firstDifference(better, texts);
              Message message =
                  Message.of(
                      "other-code-page",
                      "the comments seem to be in code page %s, as in '%s'; in %s that is '%s'. Name the right one with %s",
                      better.codePage().code(),
                      PageGuess.wordAt(texts, at, better),
                      page.code(),
                      PageGuess.wordAt(texts, at, present),
                      "--code-page");
              return new ReadResult<>(
                  better.codePage(), List.of(Problem.warning(fileName, 0, message)));
            });
  }
}
