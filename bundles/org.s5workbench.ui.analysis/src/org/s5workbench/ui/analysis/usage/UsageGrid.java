package org.s5workbench.ui.analysis.usage;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Operand;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.references.Hit;

/** Paints a usage map, and lets the user choose a cell with the mouse or the arrow keys. */
final class UsageGrid {
  private final Table table;
  private final Runnable chosen;
  private UsageMap map;

  /** From 1 for the cells; the other columns stand for the whole row. */
  private int column;

  UsageGrid(Composite parent, Runnable chosen) {
    this.chosen = chosen;
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table);
    table.setHeaderVisible(true);
    Column.text("", 10).addTo(table);
    for (int cell = 0; cell < UsageMap.CELLS; cell++) {
      new Column("", 5, SWT.CENTER).addTo(table).setResizable(false);
    }
    Column.text("", 14).addTo(table);
    table.addListener(
        SWT.SetData, event -> fill((TableItem) event.item, map.rows().get(event.index)));
    table.addListener(
        SWT.EraseItem, event -> event.detail &= isCell(event.index) ? ~SWT.FOREGROUND : -1);
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(SWT.Selection, event -> chosen.run());
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(SWT.MouseMove, this::explain);
    table.addListener(SWT.KeyDown, this::step);
  }

  Table control() {
    return table;
  }

  /** Null shows nothing. */
  void show(UsageMap newMap) {
    Optional<Operand> selected = selectedRow().map(UsageMap.Row::first);
    map = newMap;
    table.deselectAll();
    table.setItemCount(map == null ? 0 : map.rows().size());
    table.clearAll();
    if (map != null) {
      boolean bits = map.space().hasBits();
      table.getColumn(0).setText(bits ? "Byte" : "From");
      for (int cell = 0; cell < UsageMap.CELLS; cell++) {
        table.getColumn(cell + 1).setText(bits ? "." + (UsageMap.CELLS - 1 - cell) : "+" + cell);
      }
      table.getColumn(UsageMap.CELLS + 1).setText(bits ? "As a whole" : "");
      selected.ifPresent(
          first ->
              table.select(map.rows().stream().map(UsageMap.Row::first).toList().indexOf(first)));
    }
  }

  Optional<Operand> selection() {
    return selectedRow()
        .map(row -> cell(row, column).map(UsageMap.Cell::operand).orElse(row.first()));
  }

  private Optional<UsageMap.Row> selectedRow() {
    return table.getSelectionIndex() < 0
        ? Optional.empty()
        : Optional.of(map.rows().get(table.getSelectionIndex()));
  }

  private static boolean isCell(int index) {
    return index >= 1 && index <= UsageMap.CELLS;
  }

  private static Optional<UsageMap.Cell> cell(UsageMap.Row row, int index) {
    return index >= 1 && index <= row.cells().size()
        ? Optional.of(row.cells().get(index - 1))
        : Optional.empty();
  }

  private void fill(TableItem item, UsageMap.Row row) {
    item.setData(row);
    item.setText(0, row.first().format(map.analysis().mnemonics()));
    for (int index = 1; index <= row.cells().size(); index++) {
      item.setText(index, row.cells().get(index - 1).mark().letters());
    }
    item.setText(UsageMap.CELLS + 1, row.whole());
  }

  private void paint(Event event) {
    if (event.item.getData() instanceof UsageMap.Row row && cell(row, event.index).isPresent()) {
      Rectangle bounds = ((TableItem) event.item).getBounds(event.index);
      cell(row, event.index).get().mark().paint(event.gc, bounds);
      if (event.index == column && selectedRow().filter(row::equals).isPresent()) {
        event.gc.setForeground(new Color(255, 200, 40));
        event.gc.setLineWidth(2);
        event.gc.drawRoundRectangle(
            bounds.x + 2, bounds.y + 2, bounds.width - 4, bounds.height - 4, 6, 6);
      }
    }
  }

  private static int columnAt(TableItem item, Event event) {
    return IntStream.rangeClosed(1, UsageMap.CELLS)
        .filter(index -> item.getBounds(index).contains(event.x, event.y))
        .findFirst()
        .orElse(0);
  }

  private void click(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null) {
      table.select(table.indexOf(item));
      choose(columnAt(item, event));
    }
  }

  private void step(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      event.doit = false;
      choose(
          Math.max(
              0, Math.min(UsageMap.CELLS, column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1))));
    }
  }

  private void choose(int index) {
    column = index;
    table.redraw();
    chosen.run();
  }

  private void explain(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    String tip =
        item != null && item.getData() instanceof UsageMap.Row row
            ? cell(row, columnAt(item, event))
                .map(
                    cell ->
                        Hit.title(map.analysis(), Address.of(cell.operand()))
                            + ": "
                            + cell.mark().meaning())
                .orElse(null)
            : null;
    if (!Objects.equals(tip, table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }
}
