package org.s5workbench.editing.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Operand;

/**
 * Rows from a file or the clipboard, sorted against a table. Those that it has already are passed
 * over, so a table can go to a spreadsheet and come back.
 */
public final class SymbolMerge {
  private final SymbolSheet sheet;
  private final List<List<String>> fresh = new ArrayList<>();
  private final Map<Integer, List<String>> differing = new LinkedHashMap<>();
  private int known;

  public SymbolMerge(SymbolSheet sheet, SymbolTable incoming) {
    this.sheet = sheet;
    Map<Operand, SymbolRow> byOperand = new HashMap<>();
    Set<List<Object>> present = new HashSet<>();
    for (SymbolRow row : sheet.rows()) {
      row.address().ifPresent(operand -> byOperand.putIfAbsent(operand, row));
      present.add(identity(row));
    }
    List<SymbolRow> rows =
        SymbolRows.of(SymbolTables.translate(incoming, sheet.mnemonics()), operand -> true);
    boolean returning =
        rows.stream().flatMap(row -> row.address().stream()).anyMatch(byOperand::containsKey);
    for (SymbolRow row : rows) {
      SymbolRow old = row.address().map(byOperand::get).orElse(null);
      if (present.contains(identity(row)) && (returning || row.isSymbol())) {
        known += row.isSymbol() ? 1 : 0;
      } else if (old == null || differing.putIfAbsent(old.line(), row.cells()) != null) {
        fresh.add(row.cells());
      }
    }
  }

  private static List<Object> identity(SymbolRow row) {
    Object operand =
        row.address().<Object>map(address -> address).orElse(row.cells().get(SymbolRow.OPERAND));
    return List.of(
        operand, row.cells().get(SymbolRow.SYMBOL), row.cells().get(SymbolRow.COMMENT).strip());
  }

  /** How many rows are new, remarks and empty lines included. */
  public int added() {
    return fresh.size();
  }

  /** How many give an operand of the table another symbol or comment. */
  public int differing() {
    return differing.size();
  }

  /** How many symbols the table has just so. */
  public int known() {
    return known;
  }

  /**
   * The text with the new rows in front of a line.
   *
   * @param replace whether the {@link #differing} rows replace the table's, or are left out
   */
  public String text(int line, boolean replace) {
    List<String> lines = sheet.lines();
    if (replace) {
      differing.forEach((old, cells) -> sheet.replace(lines, old, cells));
    }
    return sheet.insert(lines, line, fresh);
  }
}
