package org.s5workbench.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.s5workbench.model.SymbolTable;

/** Writes symbol tables as Excel workbooks. {@link SymbolFiles} reads them. */
public final class XlsxFiles {
  private static final int[] COLUMN_WIDTHS = {12, 26, 50};
  private static final String TEXT_FORMAT = "@";

  private XlsxFiles() {}

  public static boolean isWorkbook(byte[] bytes) {
    return KnownFiles.isZip(bytes) && ZipFiles.holds(bytes, "xl/workbook.xml");
  }

  /** One sheet with a header. All cells are text, so that Excel takes none for a formula. */
  public static byte[] write(SymbolTable table) {
    List<List<String>> rows = new ArrayList<>(List.of(CsvFiles.HEADER));
    table.getLines().forEach(line -> rows.add(CsvFiles.cells(line)));
    var bytes = new ByteArrayOutputStream();
    try (var workbook = new Workbook(bytes, "S5 Workbench", null)) {
      Worksheet sheet = workbook.newWorksheet("Symbols");
      for (int column = 0; column < COLUMN_WIDTHS.length; column++) {
        sheet.width(column, COLUMN_WIDTHS[column]);
        for (int row = 0; row < rows.size(); row++) {
          if (!rows.get(row).get(column).isEmpty()) {
            sheet.value(row, column, rows.get(row).get(column));
          }
        }
      }
      int last = COLUMN_WIDTHS.length - 1;
      sheet.range(0, 0, rows.size() - 1, last).style().format(TEXT_FORMAT).set();
      sheet.range(0, 0, 0, last).style().bold().set();
      sheet.freezePane(0, 1);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return bytes.toByteArray();
  }
}
