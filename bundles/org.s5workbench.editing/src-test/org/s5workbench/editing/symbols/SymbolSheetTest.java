package org.s5workbench.editing.symbols;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.s5workbench.formats.CsvFiles;
import org.s5workbench.formats.FormatException;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

class SymbolSheetTest {
  private static final String TEXT =
      ";Inputs\r\ni1.7\tStart\r\n\r\nQ 4.0\tlamp\tRed  \r\nI 1.10\tBad\t\r\nI 0.1\tAlarm\tHorn";

  private static SymbolSheet sheet(String text) {
    return new SymbolSheet(text, Mnemonics.ENGLISH, operand -> operand.area() != Area.Q);
  }

  private static SymbolMerge merge(String text, String pasted) throws FormatException {
    return new SymbolMerge(
        sheet(text), CsvFiles.parse("x", pasted, Optional.empty(), Mnemonics.ENGLISH).content());
  }

  @Test
  void anEditTouchesOnlyItsLine() {
    SymbolSheet sheet = sheet(TEXT);
    assertEquals(
        TEXT.replace("Q 4.0", "FW 8"), sheet.set(List.of(3), SymbolRow.OPERAND, List.of(" fw8")));
    assertEquals(
        TEXT.replace("Horn", "a b"), sheet.set(List.of(5), SymbolRow.COMMENT, List.of("a\tb")));
    assertEquals(
        TEXT.replace(";Inputs", "; Keys"),
        sheet.set(List.of(0), SymbolRow.COMMENT, List.of("Keys")));
    assertEquals(TEXT, sheet.set(List.of(1), SymbolRow.SYMBOL, List.of("Start")));
    assertEquals(";Inputs\r\n\r\nI 1.10\tBad\t\r\n", sheet.delete(List.of(1, 3, 5)));
  }

  @ParameterizedTest
  @CsvSource({"I 1.7, I 2.1", "FW 10, FW 12", "DD 2, DD 4", "T 3, T 4", "PB 1, PB 2", "FY 255, ''"})
  void aNewRowProposesTheNextFreeOperand(String above, String proposed) {
    String added = proposed.isEmpty() ? "" : proposed + "\t\t";
    assertEquals("I 2.0\tx\n" + above + "\n" + added + "\n", sheet("I 2.0\tx\n" + above).add(2));
  }

  @Test
  void bothRowsOfADuplicateAreFlagged() {
    List<String> notes =
        sheet("I 1.0\tA\nI 1.1\tA\nI 2.0\tB\ni2.0\tC\nQ 1.0\t\nI 3.0\t\n\tD\n; x").rows().stream()
            .map(row -> row.flag() + " " + row.note())
            .toList();
    assertEquals(
        List.of(
            "ERROR the symbol is also in line 2, for I 1.1",
            "ERROR the symbol is also in line 1, for I 1.0",
            "WARNING the operand is also in line 4",
            "WARNING the operand is also in line 3",
            "UNUSED unused",
            "NONE ",
            "WARNING the operand is missing",
            "NONE "),
        notes);
  }

  @Test
  void viewsSortByAddressAndFilterByWords() {
    List<SymbolRow> rows = sheet(TEXT).rows();
    assertEquals(List.of(0, 1, 2, 3, 4, 5), SymbolView.ALL.lines(rows));
    assertEquals(
        List.of(5, 1, 3, 4), SymbolView.ALL.sortedBy(SymbolView.Order.OPERAND).lines(rows));
    assertEquals(
        List.of(1, 3, 4, 5),
        SymbolView.ALL
            .sortedBy(SymbolView.Order.SYMBOL)
            .sortedBy(SymbolView.Order.SYMBOL)
            .lines(rows));
    assertEquals(
        List.of(1, 4),
        new SymbolView("I 1.", SymbolView.Scope.ALL, SymbolView.Order.LINE, false).lines(rows));
    assertEquals(
        List.of(3),
        new SymbolView("red LAMP", SymbolView.Scope.ALL, SymbolView.Order.LINE, false).lines(rows));
    assertEquals(
        List.of(4),
        new SymbolView("", SymbolView.Scope.PROBLEMS, SymbolView.Order.LINE, false).lines(rows));
  }

  @Test
  void aTableComesBackFromASpreadsheetUnchanged() throws Exception {
    SymbolMerge merge = merge(TEXT, sheet(TEXT).copy(List.of(0, 1, 2, 3, 4, 5)));
    assertEquals(TEXT, merge.text(6, true));
    assertEquals(4, merge.known());
  }

  @Test
  void pastedRowsAreTranslatedAndReplaceOnlyWithLeave() throws Exception {
    SymbolMerge merge = merge("I 1.0\tA\t\n", "E 1.0\tB\r\nM 2.0\tC\tc\r\n");
    assertEquals(1, merge.differing());
    assertEquals("I 1.0\tA\t\nF 2.0\tC\tc\n", merge.text(1, false));
    assertEquals("F 2.0\tC\tc\nI 1.0\tB\t\n", merge.text(0, true));
  }

  @Test
  void anOperandIsUsedIfTheProgramTouchesAnyOfItsBits() throws Exception {
    var source =
        new Source(
            "a", "OB 1\n:A I 1.0\n:L FD 10\n:JU PB 2\n:BE\nDB 5\n0: KH = 0;", Mnemonics.ENGLISH);
    var used =
        new UsedOperands(
            new StlCompiler()
                .compile(
                    new ProgramText(CpuProfile.CPU_948, CodePage.DOS_437).plus(List.of(source))));
    for (String operand : List.of("I 1.0", "IB 1", "F 13.7", "FD 7", "PB 2", "OB 1", "DB 5")) {
      assertTrue(used.test(Operand.parse(operand, Mnemonics.ENGLISH)), operand);
    }
    for (String operand : List.of("I 1.1", "Q 1.0", "F 14.0", "FD 6", "PB 3", "T 10")) {
      assertFalse(used.test(Operand.parse(operand, Mnemonics.ENGLISH)), operand);
    }
  }
}
