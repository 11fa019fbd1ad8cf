package org.s5workbench.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.formats.internal.csv.CsvReader;
import org.s5workbench.formats.internal.csv.CsvText;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolRemark;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;

/** Reads and writes symbol tables as spreadsheets hold them. */
public final class CsvFiles {
  static final List<String> HEADER = List.of("Operand", "Symbol", "Comment");

  private CsvFiles() {}

  /**
   * Reads values that commas, semicolons or tabs separate.
   *
   * @param given the operands' language; if empty, they decide
   * @param fallback the language where they do not
   * @throws FormatException if no row has an operand
   */
  public static ReadResult<SymbolTable> read(
      String fileName,
      byte[] bytes,
      CodePageHint hint,
      Optional<Mnemonics> given,
      Mnemonics fallback)
      throws FormatException {
    DecodedText decoded = TextFiles.decode(fileName, bytes, hint, TextLimit.SYMBOLS);
    ReadResult<SymbolTable> read = parse(fileName, decoded.text(), given, fallback);
    List<Problem> problems = new ArrayList<>(decoded.problems());
    problems.addAll(read.problems());
    return new ReadResult<>(read.content(), problems);
  }

  /** As {@link #read}, for text such as that of the clipboard. */
  public static ReadResult<SymbolTable> parse(
      String name, String text, Optional<Mnemonics> given, Mnemonics fallback)
      throws FormatException {
    return new CsvReader(name).read(text, given, fallback);
  }

  /** UTF-8 with a byte order mark, by which spreadsheets know it, and with a header. */
  public static byte[] write(SymbolTable table, char separator) {
    String header = CsvText.row(HEADER, separator);
    return ("\uFEFF" + header + toText(table, separator)).getBytes(StandardCharsets.UTF_8);
  }

  /** The rows alone; with tabs, they are fit for the clipboard. */
  public static String toText(SymbolTable table, char separator) {
    return table.getLines().stream()
        .map(line -> CsvText.row(cells(line), separator))
        .collect(Collectors.joining());
  }

  static List<String> cells(SymbolLine line) {
    if (line instanceof Symbol symbol) {
      return List.of(symbol.getOperand(), symbol.getName(), symbol.getComment());
    }
    return List.of(line instanceof SymbolRemark remark ? ";" + remark.getText() : "", "", "");
  }
}
