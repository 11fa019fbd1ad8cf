package org.s5workbench.formats.internal.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.formats.ZipFiles;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

/** Reads a symbol table from each sheet of a workbook that has operands. */
public final class XlsxReader {
  private static final int MOST_ROWS = 100_000;

  /** Excel ends at column XFD. The library would make room for all cells up to such a one. */
  private static final Pattern FAR_COLUMN = Pattern.compile("\\sr\\s*=\\s*[\"'][^\"'\\d]{4}");

  /** What Excel makes of a symbol such as -K1 that is typed into a cell. */
  private static final Pattern SIGNED_NAME = Pattern.compile("[-+][\\w.]+");

  private final String fileName;
  private final Optional<Mnemonics> given;
  private final Mnemonics fallback;
  private final List<Problem> problems = new ArrayList<>();
  private SymbolTable table;
  private int rowCount;
  private int cellCount;

  public XlsxReader(String fileName, Optional<Mnemonics> given, Mnemonics fallback) {
    this.fileName = fileName;
    this.given = given;
    this.fallback = fallback;
  }

  public ReadResult<SymbolTable> read(byte[] bytes) throws FormatException {
    // The library unpacks without bounds, so all is unpacked once within them.
    for (ZipFiles.Entry part : ZipFiles.read(fileName, bytes, ZipFiles.Limit.USUAL)) {
      if (FAR_COLUMN.matcher(new String(part.bytes(), StandardCharsets.ISO_8859_1)).find()) {
        throw damaged();
      }
    }
    try (var workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
      List<Sheet> sheets = workbook.getSheets().toList();
      for (Sheet sheet : sheets) {
        add(sheet, sheets.size() == 1 ? fileName : fileName + "[" + sheet.getName() + "]");
      }
    } catch (IOException | RuntimeException e) {
      throw damaged();
    }
    if (table == null) {
      throw CsvReader.noOperands(fileName);
    }
    return new ReadResult<>(table, problems);
  }

  private FormatException damaged() {
    return new FormatException(
        fileName,
        "workbook-damaged",
        "the workbook is damaged; open it in a spreadsheet program, and save it again");
  }

  private void add(Sheet sheet, String name) throws IOException, FormatException {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      warn(name, 0, "hidden-sheet", "the sheet is hidden, and is not read");
      return;
    }
    List<CsvText.Row> rows = rows(sheet, name);
    try {
      Mnemonics likely = table == null ? fallback : table.getMnemonics();
      ReadResult<SymbolTable> read = new CsvReader(name).read(rows, given, likely);
      problems.addAll(read.problems());
      if (table == null) {
        table = read.content();
      } else {
        SymbolTables.merge(table, read.content());
      }
    } catch (FormatException noOperands) {
      if (rows.stream().anyMatch(row -> !row.filled().isEmpty())) {
        warn(name, 0, "sheet-without-operands", "the sheet has no operands, and is not read");
      }
    }
  }

  private List<CsvText.Row> rows(Sheet sheet, String name) throws IOException, FormatException {
    List<CsvText.Row> rows = new ArrayList<>();
    int last = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Row row : (Iterable<Row>) stream::iterator) {
        cellCount += row.getCellCount();
        if (cellCount > CsvReader.MOST_CELLS || ++rowCount > MOST_ROWS) {
          throw new FormatException(
              fileName,
              "workbook-too-large",
              "the workbook is too large; allowed are %d rows and %d cells",
              MOST_ROWS,
              CsvReader.MOST_CELLS);
        }
        int line = Math.max(row.getRowNum(), last + 1);
        // A workbook leaves its empty rows out.
        if (line > last + 1) {
          rows.add(new CsvText.Row(line - 1, List.of()));
        }
        rows.add(new CsvText.Row(line, row.stream().map(cell -> text(cell, name, line)).toList()));
        last = line;
      }
    }
    return rows;
  }

  private String text(Cell cell, String name, int line) {
    if (cell == null) {
      return "";
    }
    String formula = Objects.requireNonNullElse(cell.getFormula(), "");
    if (SIGNED_NAME.matcher(formula).matches()) {
      warn(
          name,
          line,
          "formula-as-symbol",
          "a cell holds the formula =%s; it is read as %1$s",
          formula);
      return formula;
    }
    if (cell.getType() == CellType.ERROR || !formula.isEmpty() && cell.getText().isEmpty()) {
      warn(
          name,
          line,
          "cell-with-error",
          "column %d has an error, or a formula without a result; it is read as empty",
          cell.getColumnIndex() + 1);
      return "";
    }
    return CsvText.trimmed(Lines.withLineFeeds(cell.getText()));
  }

  private void warn(String name, int line, String id, String format, Object... arguments) {
    problems.add(Problem.warning(name, line, Message.of(id, format, arguments)));
  }
}
