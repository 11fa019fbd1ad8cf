package org.s5workbench.editing.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.editing.ModelChange;
import org.s5workbench.formats.CsvFiles;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.formats.SymbolText;
import org.s5workbench.model.S5Factory;
import org.s5workbench.model.Symbol;
import org.s5workbench.model.SymbolLine;
import org.s5workbench.model.SymbolRemark;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;

/** The model of symbols.tsv as rows, and the changes that the table can make to it. */
public final class SymbolSheet {
  private final SymbolText model;
  private final SymbolTable table;
  private final List<SymbolRow> rows;

  /**
   * @param used tells whether the program has any use for an operand
   */
  public SymbolSheet(String text, Mnemonics mnemonics, Predicate<Operand> used) {
    model = new SymbolText(text, mnemonics);
    table = model.root();
    rows = SymbolRows.of(table, used);
  }

  public String text() {
    return model.text();
  }

  public Mnemonics mnemonics() {
    return table.getMnemonics();
  }

  /** One for each line. */
  public List<SymbolRow> rows() {
    return rows;
  }

  /** A copy of the whole table. */
  public SymbolTable table() {
    return EcoreUtil.copy(table);
  }

  /** These lines, as a spreadsheet takes them from the clipboard. */
  public String copy(List<Integer> lines) {
    SymbolTable part = SymbolTables.parse("", mnemonics());
    lines.forEach(line -> part.getLines().add(EcoreUtil.copy(table.getLines().get(line))));
    return CsvFiles.toText(part, '\t');
  }

  /** Gives one column of these lines the values, as far as both go. */
  public ModelChange set(List<Integer> lines, int column, List<String> values) {
    Map<Integer, List<String>> changed = new HashMap<>();
    for (int index = 0; index < Math.min(lines.size(), values.size()); index++) {
      List<String> cells = new ArrayList<>(rows.get(lines.get(index)).cells());
      String value = values.get(index).replaceAll("[\\t\\r\\n]", " ").strip();
      cells.set(column, column == SymbolRow.OPERAND ? spelled(value) : value);
      changed.put(lines.get(index), cells);
    }
    return change(changed, 0, List.of());
  }

  private String spelled(String operand) {
    return Operand.scan(operand, mnemonics())
        .map(found -> found.format(mnemonics()))
        .orElse(operand);
  }

  /** Puts a row in front of a line, with the first free operand after the one above it, if any. */
  public ModelChange add(int line) {
    String operand =
        (line == 0 ? Optional.<Operand>empty() : rows.get(line - 1).address())
            .flatMap(this::nextFree)
            .map(free -> free.format(mnemonics()))
            .orElse("");
    return change(Map.of(), line, List.of(List.of(operand, "", "")));
  }

  private Optional<Operand> nextFree(Operand above) {
    Set<Operand> taken =
        rows.stream().flatMap(row -> row.address().stream()).collect(Collectors.toSet());
    return Stream.iterate(
            above, next -> next.address() <= next.area().lastAddress(), SymbolSheet::next)
        .filter(next -> !taken.contains(next))
        .findFirst();
  }

  private static Operand next(Operand operand) {
    Area area = operand.area();
    if (operand.hasBit()) {
      boolean last = operand.bit() == area.lastBit();
      return new Operand(area, operand.address() + (last ? 1 : 0), last ? 0 : operand.bit() + 1);
    }
    int bitsInAnAddress = area.isData() || area.lastBit() > 0 ? 16 : 8;
    return Operand.of(area, operand.address() + Math.max(1, area.bits() / bitsInAnAddress));
  }

  public ModelChange delete(Collection<Integer> lines) {
    return new ModelChange(
        model,
        () -> table.getLines().removeAll(lines.stream().map(table.getLines()::get).toList()));
  }

  /** Gives some lines other cells, and puts new rows in front of a line. */
  ModelChange change(Map<Integer, List<String>> changed, int line, List<List<String>> added) {
    return new ModelChange(
        model,
        () -> {
          changed.forEach(this::replace);
          table.getLines().addAll(line, added.stream().map(SymbolSheet::lineOf).toList());
        });
  }

  private void replace(int line, List<String> cells) {
    SymbolLine wanted = lineOf(cells);
    if (table.getLines().get(line) instanceof Symbol symbol && wanted instanceof Symbol) {
      fill(symbol, cells);
    } else if (!cells.equals(rows.get(line).cells())) {
      table.getLines().set(line, wanted);
    }
  }

  private static SymbolLine lineOf(List<String> cells) {
    String text = cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    if (cells.get(SymbolRow.OPERAND).startsWith(SymbolRow.REMARK)) {
      SymbolRemark remark = S5Factory.eINSTANCE.createSymbolRemark();
      remark.setText(text.substring(SymbolRow.REMARK.length()));
      return remark;
    }
    return text.isEmpty()
        ? S5Factory.eINSTANCE.createSymbolGap()
        : fill(S5Factory.eINSTANCE.createSymbol(), cells);
  }

  private static Symbol fill(Symbol symbol, List<String> cells) {
    symbol.setOperand(cells.get(SymbolRow.OPERAND));
    symbol.setName(cells.get(SymbolRow.SYMBOL));
    symbol.setComment(cells.get(SymbolRow.COMMENT));
    return symbol;
  }
}
