package org.s5workbench.ui.forms.symbols;

import java.util.List;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.editing.symbols.SymbolRow;
import org.s5workbench.editing.symbols.SymbolView;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;
import org.s5workbench.ui.forms.grid.StatusLine;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** The rows of a sheet that a view shows. */
final class SymbolGrid implements GridModel {
  static final List<GridColumn> COLUMNS =
      List.of(
          new GridColumn("Line", 4, false),
          new GridColumn("Operand", 9, true),
          new GridColumn("Symbol", 18, true),
          new GridColumn("Comment", 39, true),
          new GridColumn("Note", 14, false));

  /** The column of a row's first cell. */
  static final int FIRST_CELL = 1;

  /** Is given what the user typed. */
  interface Input {
    void set(SymbolRow row, int cell, String text);
  }

  private final Input input;
  private List<SymbolRow> rows = List.of();
  private List<Integer> lines = List.of();

  SymbolGrid(Input input) {
    this.input = input;
  }

  void show(List<SymbolRow> newRows, List<Integer> newLines) {
    rows = newRows;
    lines = newLines;
  }

  /** The line of each row. */
  List<Integer> lines() {
    return lines;
  }

  SymbolRow row(int index) {
    return rows.get(lines.get(index));
  }

  @Override
  public int rowCount() {
    return lines.size();
  }

  @Override
  public String text(int index, int column) {
    SymbolRow row = row(index);
    return switch (SymbolView.Order.values()[column]) {
      case LINE -> String.valueOf(row.line() + 1);
      case NOTE -> row.note();
      default -> row.cells().get(column - FIRST_CELL);
    };
  }

  @Override
  public void set(int index, int column, String text) {
    input.set(row(index), column - FIRST_CELL, text);
  }

  @Override
  public Image icon(int index) {
    return switch (row(index).flag()) {
      case ERROR -> StatusLine.icon(Problem.Severity.ERROR);
      case WARNING -> StatusLine.icon(Problem.Severity.WARNING);
      case UNUSED -> StatusLine.information();
      case NONE -> null;
    };
  }

  @Override
  public boolean isFaint(int index) {
    return !row(index).isSymbol();
  }

  /** As in {@code 48 symbols, 1 with a problem, 3 unused}. */
  String summary() {
    long problems = rows.stream().filter(SymbolRow::hasProblem).count();
    long unused = rows.stream().filter(row -> row.flag() == SymbolRow.Flag.UNUSED).count();
    return ProblemsDialog.count(rows.stream().filter(SymbolRow::isSymbol).count(), "symbol")
        + (problems == 0 ? "" : ", " + problems + " with a problem")
        + (unused == 0 ? "" : ", " + unused + " unused")
        + (lines.size() == rows.size()
            ? ""
            : "; " + ProblemsDialog.count(lines.size(), "row") + " shown");
  }
}
