package org.s5workbench.editing.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Words;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

class DataEditTest {
  private static final String TEXT =
      """
      DB 10 ; recipe
      TITLE: Mix
      ; amounts
          0: KF = +120;   ; litres
      1:kh=ff; plain
      ; name
          2: KS = 'abcd';
          8: KG = +1500000+01;
         10: KT = 15.1
      """;
  private static final List<ConstantFormat> FORMATS =
      Stream.of(ConstantFormat.values()).filter(ConstantFormat::isDataFormat).toList();

  private static DataSheet sheet(String text) throws DataFault {
    return new DataSheet(text, Mnemonics.ENGLISH, CodePage.DOS_437);
  }

  private static DataEdit edit(String text) throws DataFault {
    return new DataEdit(sheet(text));
  }

  private static String words(String text) {
    Program program =
        new StlCompiler()
            .compile(
                new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437)
                    .plus(List.of(new Source("a", text, Mnemonics.ENGLISH))));
    assertEquals(List.of(), program.problems(), text);
    return Words.toHex(program.blocks().iterator().next().binary().body());
  }

  @Test
  void skippedWordsAreRowsAndNoEditChangesNothing() throws Exception {
    DataSheet sheet = sheet(TEXT);
    assertEquals(List.of(9, 11, 8), List.of(sheet.rows().size(), sheet.length(), sheet.line(3)));
    assertEquals(
        List.of("litres", "plain", ""),
        sheet.rows().stream().limit(3).map(DataLine::comment).toList());
    assertEquals(
        List.of("1.5", "1.5 s"), sheet.rows().stream().skip(7).map(DataLine::meaning).toList());
    assertEquals(TEXT, edit(TEXT).text());
    String windows = TEXT.replace("\n", "\r\n").strip();
    assertEquals(windows, edit(windows).text());
  }

  @Test
  void anEditKeepsTheLayoutOfItsRow() throws Exception {
    assertEquals(TEXT.replace("+120;  ", "-5;    "), edit(TEXT).setValue(0, "-5").text());
    assertEquals(TEXT.replace("ff; plain", "00AB; plain"), edit(TEXT).setValue(1, "ab").text());
    assertEquals(TEXT.replace(";   ; litres", ";"), edit(TEXT).setComment(0, "").text());
    assertEquals(
        TEXT.replace("15.1", "15.1;" + " ".repeat(19) + "; wait"),
        edit(TEXT).setComment(8, "wait").text());
    assertEquals(
        TEXT.replace("'abcd';\n", "'abcd';\n    5: KH = 0007;\n"),
        edit(TEXT).setValue(4, "7").text());
  }

  @Test
  void aTextNeverMovesTheWordsBelowIt() throws Exception {
    assertEquals(TEXT.replace("abcd", "x   "), edit(TEXT).setValue(2, "x").text());
    assertEquals(TEXT.replace("abcd", "it''s long "), edit(TEXT).setValue(2, "it's long").text());
    String refusal =
        assertThrows(NotationException.class, () -> edit(TEXT).setValue(2, "1234567890123"))
            .getMessage();
    assertEquals("the text needs DW 2 to 8, but DW 8 is in use; insert words there first", refusal);
  }

  @Test
  void aFormatSplitsAndJoinsRows() throws Exception {
    assertEquals(
        TEXT.replace("KS = 'abcd';", "KY = 97,98;\n    3: KY = 99,100;"),
        edit(TEXT).setFormat(List.of(2), ConstantFormat.KY).text());
    DataSheet joined = sheet(edit(TEXT).setFormat(List.of(0), ConstantFormat.KG).text());
    assertEquals("litres / plain", joined.rows().get(0).comment());
    assertThrows(
        NotationException.class, () -> edit(TEXT).setFormat(List.of(8), ConstantFormat.KG));
  }

  @Test
  void noChangeOfFormatChangesABit() throws Exception {
    var random = new Random(4);
    for (int round = 0; round < 25; round++) {
      var listing = new StringBuilder("DB 2\n");
      for (int word = 0; word < 24; word += 1 + random.nextInt(9) / 7) {
        listing.append(
            "%d: KH = %04X; word %d\n; remark\n".formatted(word, random.nextInt(0x10000), word));
      }
      String text = listing + "40: KH = 0;";
      String bits = words(text);
      for (int step = 0; step < 12; step++) {
        DataSheet sheet = sheet(text);
        List<Integer> rows =
            random.ints(4, 0, sheet.rows().size() - 1).distinct().sorted().boxed().toList();
        ConstantFormat format = FORMATS.get(random.nextInt(FORMATS.size()));
        text = new DataEdit(sheet).setFormat(rows, format).text();
        assertEquals(bits, words(text), text);
      }
      assertEquals(
          listing.toString().split("remark|word").length, text.split("remark|word").length, text);
    }
  }

  @Test
  void insertingAndDeletingSayWhatMoves() throws Exception {
    DataEdit insert = edit(TEXT).insert(7, 2);
    assertEquals(List.of("DW 8 to 10 become DW 10 to 12"), insert.moves());
    assertEquals(
        TEXT.replace("   10: KT", "   12: KT")
            .replace("    8: KG", "    8: KH = 0000;\n    9: KH = 0000;\n   10: KG"),
        insert.text());
    DataEdit delete = edit(TEXT).delete(List.of(0, 7));
    assertEquals(List.of("DW 1 to 7 become DW 0 to 6", "DW 10 becomes DW 7"), delete.moves());
    assertEquals(
        "DB 10 ; recipe\nTITLE: Mix\n; amounts\n0:kh=ff; plain\n; name\n    1: KS = 'abcd';\n    7: KT = 15.1\n",
        delete.text());
  }

  @Test
  void theLengthFollowsTheLastRow() throws Exception {
    assertEquals(
        "0078 00FF 6162 6364 0000 0000 0000 0000", words(edit(TEXT).delete(List.of(7, 8)).text()));
    DataEdit fill = edit("DX 5").fill(256);
    assertEquals(List.of(), fill.moves());
    assertEquals("DX 5\n  255: KH = 0000;\n", fill.text());
  }

  @Test
  void aFaultyValueCanBeCorrectedButNotReformatted() throws Exception {
    String faulty = "DB 2\n0: KF = 99999;\n1: KH =;\n";
    assertThrows(
        NotationException.class, () -> edit(faulty).setFormat(List.of(0), ConstantFormat.KH));
    assertEquals(
        "DB 2\n0: KF = +9;\n1: KH =0001;\n", edit(faulty).setValue(0, "9").setValue(1, "1").text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "DB 2|0: KH = 1;|what#3",
        "DB 2|0: KG = 1.0;|1: KH = 1;#3",
        "DB 2|0: KB = 1;#2",
        "DB 2|DB 3#2",
        "PB 1#1",
        "; nothing#1"
      })
  void whatIsNoTableIsLocated(String lines, int line) {
    assertEquals(line, assertThrows(DataFault.class, () -> sheet(lines.replace('|', '\n'))).line());
  }
}
