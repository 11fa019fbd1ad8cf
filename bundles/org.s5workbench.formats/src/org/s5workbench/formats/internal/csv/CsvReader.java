package org.s5workbench.formats.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.TextFiles;
import org.s5workbench.formats.internal.csv.CsvText.Row;
import org.s5workbench.formats.internal.seq.ListLanguage;
import org.s5workbench.formats.internal.seq.SymbolLines;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolGap;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;

/** Reads a symbol table from separated values. Titles and headings become remarks. */
public final class CsvReader {
  static final int MOST_CELLS = 1_000_000;
  private static final String SEPARATORS = "\t;,";
  private static final Pattern SEPARATOR_HINT =
      Pattern.compile("(?i)\\Asep=[\t;,]$", Pattern.MULTILINE);

  private final String fileName;
  private final List<Problem> problems = new ArrayList<>();
  private final SortedMap<Integer, Symbol> symbolsByLine = new TreeMap<>();
  private char separator = '\t';
  private List<Row> rows;
  private CsvColumns columns;
  private int namedColumns;

  public CsvReader(String fileName) {
    this.fileName = fileName;
  }

  public ReadResult<SymbolTable> read(String text, Optional<Mnemonics> given, Mnemonics fallback)
      throws FormatException {
    split(SEPARATOR_HINT.matcher(Lines.withLineFeeds(text)).replaceFirst(""));
    return read(rows, given, fallback);
  }

  static FormatException noOperands(String fileName) {
    return new FormatException(
        fileName,
        "no-operands",
        "not a symbol table: no row has an operand such as I 1.0 in a cell of its own");
  }

  ReadResult<SymbolTable> read(List<Row> sheet, Optional<Mnemonics> given, Mnemonics fallback)
      throws FormatException {
    rows = sheet;
    columns = CsvColumns.of(rows);
    if (columns.header() < 0
        && rows.stream().noneMatch(row -> SymbolLines.isOperand(row.cell(columns.operand())))) {
      throw noOperands(fileName);
    }
    List<SymbolLine> lines = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean empty = row.filled().isEmpty();
      if (index == columns.header()) {
        namedColumns = row.cells().lastIndexOf(row.filled().get(row.filled().size() - 1)) + 1;
        warnOfUnknownColumns(row);
      } else if (!empty
          || index > columns.header() && (columns.header() >= 0 || !lines.isEmpty())) {
        lines.add(line(row, index < columns.header()));
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1) instanceof SymbolGap) {
      lines.remove(lines.size() - 1);
    }
    Mnemonics mnemonics =
        given.orElseGet(
            () -> new ListLanguage(symbolsByLine).detect(fallback, fileName, problems::add));
    symbolsByLine.forEach((line, symbol) -> normalize(line, symbol, mnemonics));
    return new ReadResult<>(SymbolLines.table(mnemonics, lines), problems);
  }

  /** The separator is the one that sets most operands apart. */
  private void split(String text) throws FormatException {
    int cells = 0;
    for (int at = 0; at < text.length(); at++) {
      if (SEPARATORS.indexOf(text.charAt(at)) >= 0 && ++cells > MOST_CELLS) {
        throw new FormatException(
            fileName, "too-many-cells", "the table has too many cells; allowed are %s", MOST_CELLS);
      }
    }
    long best = -1;
    for (char candidate : SEPARATORS.toCharArray()) {

      List<Row> split = CsvText.rows(text, candidate);
      long score =
          split.stream()
              .filter(row -> row.cells().size() > 1)
              .mapToLong(
                  row ->
                      row.cells().stream().anyMatch(SymbolLines::isOperand) ? split.size() + 1 : 1)
              .sum();
      if (score > best) {
        best = score;
        separator = candidate;
        rows = split;
      }
    }
  }

  private SymbolLine line(Row row, boolean title) {
    List<String> filled = row.filled();
    if (filled.isEmpty()) {
      return S5Factory.eINSTANCE.createSymbolGap();
    }
    if (filled.stream().anyMatch(cell -> cell.contains("\n"))) {
      warn(row.line(), "cell-with-lines", "a cell runs over several lines, which are joined");
    }
    String operand = TextFiles.plainSpaces(row.cell(columns.operand())).strip();
    boolean marked = filled.get(0).startsWith(";") && !SymbolLines.isOperand(operand);
    if (title || marked || filled.size() == 1 && !SymbolLines.isOperand(operand)) {
      return SymbolLines.parse((marked ? "" : "; ") + oneLine(String.join(" ", filled)));
    }
    Symbol symbol = S5Factory.eINSTANCE.createSymbol();
    symbol.setOperand(oneLine(operand));
    symbol.setName(TextFiles.plainSpaces(oneLine(row.cell(columns.symbol()))).strip());
    symbol.setComment(oneLine(comment(row)));
    symbolsByLine.put(row.line(), symbol);
    return symbol;
  }

  /** Cells that belong to no column are most often the rest of a comment without quotes. */
  private String comment(Row row) {

    Stream<String> rest =
        IntStream.range(namedColumns, row.cells().size())
            .filter(column -> !columns.takes(column))
            .mapToObj(row::cell);
    return Stream.concat(Stream.of(row.cell(columns.comment())), rest)
        .filter(cell -> !cell.isBlank())
        .collect(Collectors.joining(separator == '\t' ? " " : separator + " "));
  }

  private void warnOfUnknownColumns(Row header) {
    rows.stream()
        .skip(columns.header() + 1L)
        .flatMapToInt(
            row ->
                IntStream.range(0, Math.min(namedColumns, row.cells().size()))
                    .filter(column -> !columns.takes(column) && !row.cell(column).isBlank()))
        .distinct()
        .sorted()
        .forEach(
            column ->
                warn(
                    header.line(),
                    "column-not-read",
                    "column %d, '%s', is not read; a table has operands, symbols and comments",
                    column + 1,
                    header.cell(column)));
  }

  private void normalize(int line, Symbol symbol, Mnemonics mnemonics) {
    try {
      symbol.setOperand(Operand.parse(symbol.getOperand(), mnemonics).format(mnemonics));
    } catch (NotationException e) {
      warn(line, "faulty-operand", "%s; the row is kept as it is", e.getMessage());
    }
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ');
  }

  private void warn(int line, String id, String format, Object... arguments) {
    problems.add(Problem.warning(fileName, line, Message.of(id, format, arguments)));
  }
}
