package org.s5workbench.editing.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.s5workbench.editing.symbols.SymbolRow.Flag;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolRemark;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Operand;

/** Makes the rows of a table, and flags duplicates, faulty operands and unused symbols. */
final class SymbolRows {
  private final Map<String, List<Integer>> linesOfName = new HashMap<>();
  private final Map<Operand, List<Integer>> linesOfOperand = new HashMap<>();
  private final List<SymbolRow> rows = new ArrayList<>();

  private SymbolRows() {}

  static List<SymbolRow> of(SymbolTable table, Predicate<Operand> used) {
    var all = new SymbolRows();
    table.getLines().forEach(line -> all.rows.add(all.read(line, table.getMnemonics())));
    return all.rows.stream()
        .map(row -> row.address().isEmpty() ? row : all.flagged(row, used))
        .toList();
  }

  static List<String> cells(SymbolLine line) {
    if (line instanceof Symbol symbol) {
      return List.of(symbol.getOperand(), symbol.getName(), symbol.getComment());
    }
    return line instanceof SymbolRemark remark
        ? List.of(SymbolRow.REMARK, "", remark.getText().strip())
        : List.of("", "", "");
  }

  private SymbolRow read(SymbolLine source, Mnemonics mnemonics) {
    int line = rows.size();
    if (!(source instanceof Symbol symbol)) {
      return new SymbolRow(line, cells(source), Optional.empty(), Flag.NONE, "");
    }
    try {
      Operand operand = Operand.parse(symbol.getOperand(), mnemonics);
      linesOfOperand.computeIfAbsent(operand, key -> new ArrayList<>()).add(line);
      linesOfName.computeIfAbsent(symbol.getName(), key -> new ArrayList<>()).add(line);
      return new SymbolRow(line, cells(source), Optional.of(operand), Flag.NONE, "");
    } catch (NotationException e) {
      String note = symbol.getOperand().isEmpty() ? "the operand is missing" : e.getMessage();
      return new SymbolRow(line, cells(source), Optional.empty(), Flag.WARNING, note);
    }
  }

  private SymbolRow flagged(SymbolRow row, Predicate<Operand> used) {
    String name = row.cells().get(SymbolRow.SYMBOL);
    Operand operand = row.address().orElseThrow();
    return other(row, name.isEmpty() ? List.of() : linesOfName.get(name))
        .map(
            other ->
                with(
                    row,
                    Flag.ERROR,
                    "the symbol is also in line %d, for %s"
                        .formatted(other.line() + 1, other.cells().get(SymbolRow.OPERAND))))
        .or(
            () ->
                other(row, linesOfOperand.get(operand))
                    .map(
                        other ->
                            with(
                                row,
                                Flag.WARNING,
                                "the operand is also in line " + (other.line() + 1))))
        .orElseGet(() -> used.test(operand) ? row : with(row, Flag.UNUSED, "unused"));
  }

  private Optional<SymbolRow> other(SymbolRow row, List<Integer> lines) {
    return lines.stream().filter(line -> line != row.line()).findFirst().map(rows::get);
  }

  private static SymbolRow with(SymbolRow row, Flag flag, String note) {
    return new SymbolRow(row.line(), row.cells(), row.address(), flag, note);
  }
}
