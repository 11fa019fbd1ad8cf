package org.s5workbench.editing.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.s5workbench.formats.CsvFiles;
import org.s5workbench.formats.SymbolTables;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;

/**
 * The text of symbols.tsv as rows. Immutable: an edit gives the new text, in which every other line
 * is as it was.
 */
public final class SymbolSheet {
  private final String text;
  private final SymbolTable table;
  private final List<SymbolRow> rows;

  /**
   * @param used tells whether the program has any use for an operand
   */
  public SymbolSheet(String text, Mnemonics mnemonics, Predicate<Operand> used) {
    this.text = text;
    table = SymbolTables.parse(text, mnemonics);
    rows = SymbolRows.of(table, used);
  }

  public String text() {
    return text;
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
  public String set(List<Integer> lines, int column, List<String> values) {
    List<String> changed = lines();
    for (int index = 0; index < Math.min(lines.size(), values.size()); index++) {
      List<String> cells = new ArrayList<>(rows.get(lines.get(index)).cells());
      String value = values.get(index).replaceAll("[\\t\\r\\n]", " ").strip();
      cells.set(column, column == SymbolRow.OPERAND ? spelled(value) : value);
      replace(changed, lines.get(index), cells);
    }
    return String.join("", changed);
  }

  private String spelled(String operand) {
    return Operand.scan(operand, mnemonics())
        .map(found -> found.format(mnemonics()))
        .orElse(operand);
  }

  /** Puts a row in front of a line, with the first free operand after the one above it, if any. */
  public String add(int line) {
    String operand =
        (line == 0 ? Optional.<Operand>empty() : rows.get(line - 1).address())
            .flatMap(this::nextFree)
            .map(free -> free.format(mnemonics()))
            .orElse("");
    return insert(lines(), line, List.of(List.of(operand, "", "")));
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

  public String delete(Collection<Integer> lines) {
    List<String> changed = lines();
    lines.forEach(line -> changed.set(line, ""));
    return String.join("", changed);
  }

  /** Each with its line end. */
  List<String> lines() {
    return new ArrayList<>(
        text.isEmpty() ? List.of() : List.of(text.split("(?<=\\n)|(?<=\\r)(?!\\n)")));
  }

  void replace(List<String> lines, int line, List<String> cells) {
    if (!cells.equals(rows.get(line).cells())) {
      String end = lines.get(line).replaceFirst("[^\\r\\n]*", "");
      String content = format(cells);
      lines.set(line, content + (end.isEmpty() && content.isEmpty() ? lineEnd() : end));
    }
  }

  String insert(List<String> lines, int line, List<List<String>> added) {
    if (!added.isEmpty() && line > 0 && lines.get(line - 1).matches("[^\\r\\n]*")) {
      lines.set(line - 1, lines.get(line - 1) + lineEnd());
    }
    lines.addAll(line, added.stream().map(cells -> format(cells) + lineEnd()).toList());
    return String.join("", lines);
  }

  private String lineEnd() {
    return text.startsWith("\r\n", text.indexOf('\n') - 1) ? "\r\n" : "\n";
  }

  private static String format(List<String> cells) {
    if (cells.get(SymbolRow.OPERAND).startsWith(SymbolRow.REMARK)) {
      return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }
    return String.join("", cells).isEmpty() ? "" : String.join("\t", cells);
  }
}
