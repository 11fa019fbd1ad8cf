package org.s5workbench.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Symbols;

class NotationTest {
  private static final Symbols SYMBOLS =
      Symbols.of(
          "symbols.tsv",
          SymbolTables.parse(
              "I 1.0\tCmd Rot\nF 2.0\tZ3=0\nF 3.0\tPB 10\nDB 10\tMy data\nDW 4\tSpeed\nQ 1.1\tTom's #1\n",
              Mnemonics.ENGLISH));
  private static final Notation ENGLISH =
      new Notation(Mnemonics.ENGLISH, CodePage.DOS_437, SYMBOLS);
  private static final Notation GERMAN = new Notation(Mnemonics.GERMAN, CodePage.DOS_437, SYMBOLS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          i1.0            | I 1.0
          db10dw3         | DB 10 DW 3
          DX 4 DD 6       | DX 4 DD 6
          DB 10 D 3.15    | DB 10 D 3.15
          DB 10 DW 300    | DB 10 DW 300
          -Cmd Rot        | I 1.0
          cmd rot         | I 1.0
          -Z3=0           | F 2.0
          -PB 10          | F 3.0
          -'Tom''s #1'    | Q 1.1
          -My data DW 3   | DB 10 DW 3
          -My data\tDW 3  | DB 10 DW 3
          DB 11 -Speed    | DB 11 DW 4
          -My data -Speed | DB 10 DW 4
          """)
  void readsVariables(String text, String expected) throws NotationException {
    assertEquals(expected, ENGLISH.variable(text).toString());
  }

  @Test
  void aTimerOrCounterTakesNoNumberBeyondItsCount() throws NotationException {
    assertEquals(999, ENGLISH.assignment("C 1=999").value());
    for (String text : List.of("T 1=5000", "C 1=1000", "C 1=-1")) {
      assertHolds(
          assertThrows(NotationException.class, () -> ENGLISH.assignment(text)).getMessage(),
          "allowed are 0 to 999");
    }
  }

  @Test
  void followsTheMnemonics() throws NotationException {
    assertEquals(Area.OY, GERMAN.variable("QB 4").operand().area());
    assertEquals(Area.QB, ENGLISH.variable("QB 4").operand().area());
    assertEquals(0x12, GERMAN.assignment("MW 0=KZ 12").value());
    assertEquals(0x4142, GERMAN.assignment("MW 0=KC 'AB'").value());
    assertEquals("MW 2", GERMAN.format(ENGLISH.variable("FW 2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          FY 0 = -1              | FF
          FY 0 = KF -128         | 80
          FY 0 = KM 1000 0001    | 81
          FW 0 = 65535           | FFFF
          FW 0 = KT 15.1         | 1015
          FW 0 = KS '=='         | 3D3D
          FD 0 = KF -2           | FFFFFFFE
          FD 0 = KH FFFE         | FFFE
          FD 0 = 4294967295      | FFFFFFFF
          FD 0 = KG +1500000+01  | 01600000
          C 1 = KC 123           | 7B
          -Z3=0=1                | 1
          """)
  void readsValues(String text, String bits) throws NotationException {
    assertEquals(Integer.parseUnsignedInt(bits, 16), ENGLISH.assignment(text).value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          F 0.0 = 2                    | 2 does not fit F 0.0; allowed are 0 and 1
          F 0.0 = -1                   | allowed are 0 and 1
          RS 7.3 = 2                   | allowed are 0 and 1
          FY 0 = 256                   | allowed are -128 to 255
          FY 0 = KH 0100               | does not fit FY 0
          FW 0 = -32769                | allowed are -32768 to 65535
          FD 0 = 99999999999999999999  | allowed are -2147483648 to 4294967295
          FW 0 = KG +1500000+01        | needs a double word
          FW 0 = 1.5                   | '1.5' is not a value
          FW 0 = KH 12345              | allowed is 0 to FFFF
          T 1 = KT 15.1                | remaining time units
          DW 3 = 1                     | data needs its block
          -Speed = 1                   | like DB 10 DW 4
          DB 10 FW 3 = 1               | FW 3 is not in a data block
          DB 10 = 1                    | is a block
          DB 256 DW 0 = 1              | there is no DB 256
          DB 10 D 3.16 = 1             | there is no D 3.16
          I 1.8 = 1                    | there is no I 1.8
          E 1.0 = 1                    | not an operand in English mnemonics
          -Nobody = 1                  | the symbol Nobody is not in the symbol table
          FW 0                         | write OPERAND=VALUE
          """)
  void refuses(String text, String message) {
    assertHolds(
        assertThrows(NotationException.class, () -> ENGLISH.assignment(text)).getMessage(),
        message);
  }

  @Test
  void showsValuesAsNumberAndBits() throws NotationException {
    assertEquals("7", ENGLISH.format(7, ENGLISH.variable("FW 0")));
    assertEquals("255 (KH 00FF)", ENGLISH.format(255, ENGLISH.variable("FW 0")));
    assertEquals("255 (-1, KH 00FF)", ENGLISH.format(255, ENGLISH.variable("FY 0")));
    assertEquals("4294967294 (-2, DH FFFF FFFE)", ENGLISH.format(-2, ENGLISH.variable("FD 0")));
  }

  @ParameterizedTest
  @CsvSource({
    "250ms, 0.25 s",
    "1.3 S, 1.3 s",
    "2min, 120 s",
    "1h, 3600 s",
    "5us, 0.000005 s",
    "0s, 0 s"
  })
  void readsTimes(String text, String seconds) throws NotationException {
    assertEquals(seconds, Durations.format(Durations.parse(text)));
  }

  private static void assertHolds(String text, String part) {
    assertTrue(text.contains(part), text);
  }
}
