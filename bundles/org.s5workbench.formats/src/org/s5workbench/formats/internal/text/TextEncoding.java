package org.s5workbench.formats.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.CodePage;

/** How the bytes of a text file stand for its characters. */
public enum TextEncoding {
  /** Whichever the project has. */
  CODE_PAGE(StandardCharsets.ISO_8859_1, ""),
  UTF_8(StandardCharsets.UTF_8, ""),
  UTF_8_MARKED(StandardCharsets.UTF_8, "\uFEFF"),
  UTF_16LE(StandardCharsets.UTF_16LE, "\uFEFF"),
  UTF_16BE(StandardCharsets.UTF_16BE, "\uFEFF"),
  DOS_437(CodePage.DOS_437),
  DOS_850(CodePage.DOS_850),
  WINDOWS_1252(CodePage.WINDOWS_1252),
  DOS_852(CodePage.DOS_852),
  DOS_855(CodePage.DOS_855),
  DOS_857(CodePage.DOS_857),
  DOS_860(CodePage.DOS_860),
  DOS_865(CodePage.DOS_865),
  DOS_866(CodePage.DOS_866),
  WINDOWS_1250(CodePage.WINDOWS_1250),
  WINDOWS_1251(CodePage.WINDOWS_1251),
  WINDOWS_1254(CodePage.WINDOWS_1254),
  GBK(CodePage.GBK);

  /** Ends a text under CP/M and DOS. */
  public static final char END_MARK = 0x1A;

  private static final int SAMPLE_BYTES = 512;

  private final Charset charset;
  private final String mark;
  private final Optional<CodePage> codePage;

  TextEncoding(Charset charset, String mark) {
    this.charset = charset;
    this.mark = mark;
    codePage = Optional.empty();
  }

  TextEncoding(CodePage codePage) {
    charset = StandardCharsets.ISO_8859_1;
    mark = "";
    this.codePage = Optional.of(codePage);
  }

  public static TextEncoding of(CodePage codePage) {
    return Stream.of(values())
        .filter(encoding -> encoding.codePage.equals(Optional.of(codePage)))
        .findFirst()
        .orElseThrow();
  }

  /** The encoding that a mark states, or that zeros in every other byte make evident. */
  public static Optional<TextEncoding> declared(byte[] bytes) {
    return Stream.of(values())
        .filter(encoding -> !encoding.mark.isEmpty() && encoding.markLength(bytes) > 0)
        .findFirst()
        .or(
            () ->
                Stream.of(UTF_16LE, UTF_16BE)
                    .filter(wide -> wide.isMostlyAscii(bytes))
                    .findFirst());
  }

  public static byte[] upToEndMark(byte[] bytes) {
    int end = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(END_MARK);
    return end < 0 ? bytes : Arrays.copyOf(bytes, end);
  }

  private int markLength(byte[] bytes) {
    byte[] expected = mark();
    return Arrays.equals(
            expected, 0, expected.length, bytes, 0, Math.min(expected.length, bytes.length))
        ? expected.length
        : 0;
  }

  private boolean isMostlyAscii(byte[] bytes) {
    String sample = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES) & ~1, charset);
    return sample.indexOf(0) < 0
        && 2 * sample.chars().filter(c -> c < 0x80).count() > sample.length();
  }

  /** Empty for Unicode, and for the page that the project names. */
  public Optional<CodePage> codePage() {
    return codePage;
  }

  private Optional<CodePage> codePage(CodePage ofProject) {
    return this == CODE_PAGE ? Optional.of(ofProject) : codePage;
  }

  public String decode(String fileName, byte[] bytes, CodePage ofProject) throws FormatException {
    Optional<CodePage> page = codePage(ofProject);
    return page.isEmpty() ? decodeUnicode(fileName, bytes) : CodePages.decode(bytes, page.get());
  }

  private String decodeUnicode(String fileName, byte[] bytes) throws FormatException {
    var in = ByteBuffer.wrap(bytes).position(markLength(bytes));
    var out = CharBuffer.allocate(bytes.length);
    boolean faulty = charset.newDecoder().decode(in, out, true).isError();
    String text = out.flip().toString();
    if (!faulty || in.remaining() == 1 && in.get(in.position()) == END_MARK) {
      return text;
    }
    throw new FormatException(
        fileName,
        lineAt(text, text.length()),
        "invalid-unicode",
        "byte %02X is not valid in %s, in which the file begins; it is cut or damaged here",
        in.get(),
        charset.name());
  }

  /** The line, from 1, of the character at this offset. */
  public static int lineAt(String text, int offset) {
    return (int) (text.substring(0, offset) + ".").lines().count();
  }

  public Charset charset() {
    return codePage.map(CodePage::charset).orElse(charset);
  }

  /** The bytes with which a file in this encoding starts. */
  public byte[] mark() {
    return mark.getBytes(charset);
  }

  public byte[] encode(String text, CodePage ofProject, Consumer<String> warning) {
    return codePage(ofProject)
        .map(page -> CodePages.encode(text, page, warning))
        .orElseGet(() -> text.getBytes(charset));
  }
}
