package org.s5workbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;

/** The peer is the Python package openpyxl, which this test installs. */
class XlsxFilesTest {
  private static final String TABLE =
      "; Eingänge\nI 1.0\t-K1\t=Насос <&> 电机\n\nFW 20\t007\t1.5\nQ 4.0\tTRUE\t\n";

  @TempDir static Path folder;

  /** Gives the output of a run that failed. */
  private static Optional<String> python(String arguments) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(("python3 " + arguments).split(" "))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? Optional.empty() : Optional.of(output);
    } catch (IOException noPython) {
      return Optional.of(noPython.getMessage());
    }
  }

  private static void runPeer(String script) throws Exception {
    assumeTrue(
        Files.exists(folder.resolve("openpyxl"))
            || python("-m pip install --retries 1 --target . openpyxl==3.1.5").isEmpty(),
        "the peer needs Python and its package index");
    Files.writeString(folder.resolve("peer.py"), "import openpyxl\n" + script);
    assertEquals(Optional.empty(), python("peer.py"));
  }

  private static ReadResult<SymbolFiles.Content> read(byte[] bytes) throws FormatException {
    return SymbolFiles.read(
        "a.xlsx", bytes, CodePageHint.of(CodePage.DOS_437), Optional.empty(), Mnemonics.ENGLISH);
  }

  private static byte[] written() {
    return XlsxFiles.write(SymbolTables.parse(TABLE, Mnemonics.ENGLISH));
  }

  @Test
  void thePeerFindsEveryCellAsTextAndItsCopyIsReadBack() throws Exception {
    Files.write(folder.resolve("ours.xlsx"), written());
    runPeer(
        """
        book = openpyxl.load_workbook('ours.xlsx')
        rows = list(book.active.values)
        assert rows == [('Operand', 'Symbol', 'Comment'), ('; Eingänge', None, None),
            ('I 1.0', '-K1', '=Насос <&> 电机'), (None, None, None), ('FW 20', '007', '1.5'),
            ('Q 4.0', 'TRUE', None)], rows
        assert book.active['C3'].data_type == 's'
        book.save('copy.xlsx')
        """);
    for (byte[] bytes : List.of(written(), Files.readAllBytes(folder.resolve("copy.xlsx")))) {
      assertEquals(TABLE, SymbolTables.toText(read(bytes).content().table()));
      assertEquals(List.of(), read(bytes).problems());
    }
  }

  @Test
  void aWorkbookAsPeopleLayItOut() throws Exception {
    runPeer(
        """
        book = openpyxl.Workbook()
        book.active.title = 'Cover'
        book.active['B2'] = 'Saw 3'
        inputs = book.create_sheet('Inputs')
        for row in [[None, 'Symbol', 'Adresse', 'Kommentar'], [None, ' Start ', 'E 1.0', 12],
                [None, '=-K1', 'E 1.1', '#REF!']]:
            inputs.append(row)
        book.create_sheet('Outputs').append(['A 4.0', 'Motor', 2.5])
        old = book.create_sheet('Old')
        old.append(['A 4.0', 'Pump'])
        old.sheet_state = 'hidden'
        book.save('theirs.xlsx')
        """);
    ReadResult<SymbolFiles.Content> read = read(Files.readAllBytes(folder.resolve("theirs.xlsx")));
    assertEquals(
        "E 1.0\tStart\t12\nE 1.1\t-K1\t\nA 4.0\tMotor\t2.5\n",
        SymbolTables.toText(read.content().table()));
    assertEquals(
        List.of("a.xlsx[Cover]:0", "a.xlsx[Inputs]:3", "a.xlsx[Inputs]:3", "a.xlsx[Old]:0"),
        read.problems().stream().map(problem -> problem.file() + ":" + problem.line()).toList());
  }

  private static String refusalOf(UnaryOperator<String> change) throws FormatException {
    List<ZipFiles.Entry> parts = new ArrayList<>();
    for (ZipFiles.Entry part : ZipFiles.read("a", written(), ZipFiles.Limit.USUAL)) {
      String xml = new String(part.bytes(), StandardCharsets.UTF_8);
      byte[] bytes =
          (part.name().endsWith("sheet1.xml") ? change.apply(xml) : xml)
              .getBytes(StandardCharsets.UTF_8);
      parts.add(new ZipFiles.Entry(part.name(), bytes));
    }
    return assertThrows(FormatException.class, () -> read(ZipFiles.write(parts))).getMessage();
  }

  @Test
  void aWorkbookIsBounded() throws FormatException {
    assertEquals(
        "a.xlsx: it is too large when unpacked; allowed are 64 MB",
        refusalOf(xml -> " ".repeat(65 << 20)));
    String wideRows = "<row r=\"9\"><c r=\"XFD9\"><v>1</v></c></row>".repeat(100);
    assertTrue(
        refusalOf(xml -> xml.replace("</sheetData>", wideRows + "</sheetData>"))
            .contains("too large"));
    assertTrue(refusalOf(xml -> xml.replace("r=\"A1\"", "r=\"ZZZZZZ1\"")).contains("damaged"));
  }

  @Test
  void aDamagedWorkbookGivesItsTableOrAMessage() {
    assertThrows(FormatException.class, () -> read(new byte[0]));
    byte[] whole = written();
    for (int at = 0; at < whole.length; at += 7) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x10;
      for (byte[] bytes : List.of(flipped, Arrays.copyOf(whole, at + 4))) {
        try {
          assertEquals(TABLE, SymbolTables.toText(read(bytes).content().table()), "at " + at);
        } catch (FormatException e) {
          assertTrue(e.getMessage().startsWith("a.xlsx:"), e.getMessage());
        }
      }
    }
  }
}
