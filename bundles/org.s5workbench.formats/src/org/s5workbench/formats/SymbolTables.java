package org.s5workbench.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.formats.internal.seq.SymbolLines;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;

/** Translates symbol tables, and converts them to and from the text of symbols.tsv. */
public final class SymbolTables {
  private SymbolTables() {}

  /** A copy with the operands in this language; text that is no operand stays as it is. */
  public static SymbolTable translate(SymbolTable table, Mnemonics mnemonics) {
    SymbolTable copy = EcoreUtil.copy(table);
    copy.setMnemonics(mnemonics);
    for (SymbolLine line : copy.getLines()) {
      if (line instanceof Symbol symbol) {
        Operand.scan(symbol.getOperand(), table.getMnemonics())
            .ifPresent(operand -> symbol.setOperand(operand.format(mnemonics)));
      }
    }
    return copy;
  }

  /** Appends the lines of the other table, except the symbols that this one has just so. */
  public static void merge(SymbolTable table, SymbolTable other) {
    Set<List<String>> present =
        table.getLines().stream().map(CsvFiles::cells).collect(Collectors.toSet());
    table
        .getLines()
        .addAll(
            translate(other, table.getMnemonics()).getLines().stream()
                .filter(line -> !(line instanceof Symbol && present.contains(CsvFiles.cells(line))))
                .toList());
  }

  /** One text line for each line of the table. */
  public static String toText(SymbolTable table) {
    return table.getLines().stream()
        .map(
            line ->
                SymbolLines.format(line, UnaryOperator.identity(), SymbolLines::blankOut) + "\n")
        .collect(Collectors.joining());
  }

  /**
   * The table as a spreadsheet holds it, if most lines of symbols.tsv make sense only in that way.
   */
  public static Optional<SymbolTable> asSavedBySpreadsheet(String text, SymbolTable parsed) {
    long sound = withOperand(parsed);
    // A quick fix writes ? for an address, and its symbol may well look like an operand.
    long rows =
        parsed.getLines().stream()
            .filter(line -> line instanceof Symbol symbol && !symbol.getOperand().equals("?"))
            .count();
    if (2 * sound >= rows) {
      return Optional.empty();
    }
    try {
      Mnemonics mnemonics = parsed.getMnemonics();
      return Optional.of(CsvFiles.parse("", text, Optional.of(mnemonics), mnemonics).content())
          .filter(sheet -> withOperand(sheet) > sound);
    } catch (FormatException noSheet) {
      return Optional.empty();
    }
  }

  private static long withOperand(SymbolTable table) {
    return table.getLines().stream()
        .filter(line -> line instanceof Symbol symbol && SymbolLines.isOperand(symbol.getOperand()))
        .count();
  }

  /** Never fails: text line n becomes line n - 1 of the table, and operands stay as typed. */
  public static SymbolTable parse(String text, Mnemonics mnemonics) {
    return SymbolLines.table(mnemonics, SymbolLines.parseAll(text.lines().toList()));
  }
}
