package org.s5workbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.s5workbench.step5.CodePage;

class TextFilesTest {
  private static final List<CodePage> USUAL_PAGES =
      List.of(CodePage.DOS_437, CodePage.DOS_850, CodePage.WINDOWS_1252);
  private static final CodePageHint USUAL = CodePageHint.of(CodePage.DOS_437);

  private static DecodedText decode(byte[] bytes, CodePageHint hint) throws FormatException {
    return TextFiles.decode("a.stl", bytes, hint, TextLimit.OTHER);
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(FormatException.class, () -> decode(bytes, USUAL)).getMessage();
  }

  private static byte[] raw(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAMark(Charset charset) throws FormatException {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "OB 1\r\n;Tür €\r:BE\n\u001A").getBytes(charset);

      assertEquals(
          new DecodedText("OB 1\n;Tür €\n:BE\n", charset, List.of()), decode(bytes, USUAL));
      assertEquals("", decode(mark.getBytes(charset), USUAL).text());
    }
  }

  @Test
  void readsWhatDosWrote() throws FormatException {
    assertEquals("a\n\tb\nTür\n", decode(raw("a\r\n\tb\rT\u0081r\n\u001A\0\0"), USUAL).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tür",
        "Gerät",
        "Menü",
        "STÖRUNG",
        "ÜBERLAST",
        "Öl",
        "Größe",
        "Straße",
        "20 °C",
        "Temp. 90°",
        "arrêt d'urgence activé",
        "niveau élevé",
        "velocità è già",
        "señal de presión",
        "Dør åben",
        "L\u00A0KF\u00A0+1",
        ":A\u00A0I 1.0",
        "„Not-Aus“ – rot",
        "┌──┐ Tür",
        "────────",
        "ÄNDERUNG"
      })
  void theLettersTellTheCodePage(String text) throws FormatException {
    for (byte[] bytes : inEachCodePage(text)) {
      for (CodePage likely : USUAL_PAGES) {
        DecodedText read = decode(bytes, CodePageHint.of(likely));

        assertEquals(text, read.text(), likely.code());
        assertEquals(List.of(), read.problems());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 m³",
        "10 m²",
        "10 kΩ",
        "50 µs",
        "está",
        "máquina",
        "botões",
        "Brønd",
        "ø 20",
        "à gauche",
        "±5 %",
        "§ 3",
        "½ Zoll",
        "ÉTAT",
        "ARRÊT",
        "così",
        "più",
        "Ø 5",
        "5 €",
        "não",
        "Nº 1",
        "coût",
        "'ä'",
        "'ß'"
      })
  void noLetterIsMisreadSilently(String text) throws FormatException {
    for (byte[] bytes : inEachCodePage(text)) {
      DecodedText read = decode(bytes, USUAL);

      assertTrue(read.text().equals(text) || !read.problems().isEmpty(), read.toString());
    }
  }

  private static List<byte[]> inEachCodePage(String text) {
    return USUAL_PAGES.stream()
        .map(CodePage::charset)
        .filter(charset -> charset.newEncoder().canEncode(text))
        .map(text::getBytes)
        .toList();
  }

  @Test
  void aDoubtShowsBothReadingsAndTheOptionSettlesIt() throws FormatException {
    byte[] bytes = raw("OB 1\n; 5 m\u00FC");
    var certain = new CodePageHint(CodePage.DOS_437, false, Optional.of(CodePage.WINDOWS_1252));

    assertEquals(
        "[a.stl:2:1: warning: the file is not Unicode, and is read in code page 850, as in 'm³'; in 1252 that is 'mü'. Save it as UTF-8, or name its code page with --encoding]",
        decode(bytes, USUAL).problems().toString());
    assertEquals("OB 1\n; 5 mü", decode(bytes, certain).text());
    assertEquals(List.of(), decode(bytes, certain).problems());
  }

  @Test
  void aNamedCodePageHoldsUnlessItGivesNonsense() throws FormatException {
    var named = new CodePageHint(CodePage.DOS_850, true, Optional.empty());
    DecodedText fitting = decode(raw("5 m\u00FC"), named);
    DecodedText overruled = decode(raw("St\u00F6rung"), named);

    assertEquals("5 m³", fitting.text());
    assertEquals(List.of(), fitting.problems());
    assertEquals("Störung", overruled.text());
    assertEquals(1, overruled.problems().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp866", "cp1251"})
  void anotherAlphabetIsNotTakenForOurs(Charset charset) throws FormatException {
    assertEquals(1, decode("; Насос включен".getBytes(charset), USUAL).problems().size());
  }

  @Test
  void twoEncodingsInOneFileAreRefused() {
    assertTrue(
        refusal(raw("T\u00C3\u00BCr\nT\u00FCr"))
            .startsWith("a.stl:2: byte FC is not valid UTF-8, although line 1"));
  }

  @Test
  void aBinaryFileIsNoText() {
    assertEquals(
        "a.stl:1: the line holds a zero byte; this is not a text file",
        refusal(S5dSamples.plain()));
  }

  @Test
  void halfACharacterIsAnError() {
    assertTrue(refusal(raw("\u00FF\u00FEa\0\n\0b")).startsWith("a.stl:2: "));
  }

  @Test
  void theLimitsAreExact() throws FormatException {
    assertEquals(1_000_000, decode(raw("\n".repeat(1_000_000)), USUAL).text().length());
    assertEquals(100_000, decode(raw("x".repeat(100_000)), USUAL).text().length());
    assertEquals(
        "a.stl: the file has too many lines; allowed are 1000000",
        refusal(raw("\r".repeat(1_000_001))));
    assertEquals(
        "a.stl:2: the line is too long; allowed are 100000 characters",
        refusal(raw("\n" + "x".repeat(100_001))));
  }
}
