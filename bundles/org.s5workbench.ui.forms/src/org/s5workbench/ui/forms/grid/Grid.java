package org.s5workbench.ui.forms.grid;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.IManagedForm;
import org.s5workbench.ui.FocusFrame;

/** A virtual table with a current cell, which is edited in place as in a spreadsheet. */
public final class Grid {
  private static final int GUTTER_WIDTH = 26;
  private static final int LEAST_HEIGHT = 70;

  private final Table table;
  private final List<GridColumn> columns;
  private final GridModel model;
  private final CellInput input;
  private int column;

  /**
   * @param refusals is told why typed text is not taken
   */
  public Grid(
      Composite parent,
      IManagedForm form,
      List<GridColumn> columns,
      GridModel model,
      Consumer<String> refusals) {
    this.columns = columns;
    this.model = model;
    table =
        form.getToolkit()
            .createTable(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_HEIGHT, LEAST_HEIGHT).applyTo(table);
    FocusFrame.around(table);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    createColumns();
    input = new CellInput(this, model, refusals);
    form.addPart(input);
    column = nextEditable(-1, 1).orElse(0);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.PaintItem, this::paint);
    table.addListener(SWT.Resize, event -> stretchLastColumn());
    table.addListener(SWT.MouseDown, this::pointAt);
    table.addListener(SWT.DefaultSelection, event -> open());
    table.addListener(SWT.KeyDown, this::keyPressed);
    table.addListener(SWT.FocusIn, event -> input.dropIfRefused());
    table.addListener(SWT.MouseHover, this::showWholeText);
  }

  private void createColumns() {
    var gutter = new TableColumn(table, SWT.NONE);
    gutter.setWidth(GUTTER_WIDTH);
    gutter.setResizable(false);
    for (GridColumn spec : columns) {
      var created = new TableColumn(table, SWT.NONE);
      created.setText(spec.title());
      created.setWidth(pixels(spec));
    }
  }

  private int pixels(GridColumn spec) {
    return new PixelConverter(table).convertWidthInCharsToPixels(spec.width()) + GUTTER_WIDTH;
  }

  private void stretchLastColumn() {
    int others =
        IntStream.range(0, columns.size()).map(index -> table.getColumn(index).getWidth()).sum();
    header(columns.size() - 1)
        .setWidth(
            Math.max(
                pixels(columns.get(columns.size() - 1)), table.getClientArea().width - others - 2));
  }

  public Table table() {
    return table;
  }

  public TableColumn header(int index) {
    return table.getColumn(index + 1);
  }

  /** Shows the model anew; the selection stays at the same row numbers. */
  public void refresh() {
    if (table.getItemCount() != model.rowCount()) {
      // GTK selects a neighbour when the row with the cursor goes.
      int[] selected = table.getSelectionIndices();
      table.setItemCount(model.rowCount());
      table.deselectAll();
      table.select(selected);
    }
    table.clearAll();
  }

  /** Drops what is being typed, for when the rows have changed under it. */
  public void cancelInput() {
    input.close();
  }

  /** Takes what is being typed; false if that is refused. */
  public boolean finishInput() {
    return input.apply();
  }

  /** In rising order. */
  public List<Integer> selection() {
    return IntStream.of(table.getSelectionIndices())
        .filter(row -> row < model.rowCount())
        .sorted()
        .boxed()
        .toList();
  }

  public void select(int first, int last) {
    int end = model.rowCount() - 1;
    table.setSelection(Math.min(first, end), Math.min(last, end));
    table.notifyListeners(SWT.Selection, new Event());
  }

  /** The column of the current cell. */
  public int column() {
    return column;
  }

  /** Makes a cell the current one, and opens a text field on it. */
  public void edit(int row, int newColumn) {
    moveTo(newColumn);
    select(row, row);
    input.open(row, column, model.text(row, column), true);
  }

  /** The next column in a direction, 1 or -1, that can be edited. */
  OptionalInt nextEditable(int from, int step) {
    return IntStream.iterate(
            from + step, index -> index >= 0 && index < columns.size(), index -> index + step)
        .filter(index -> columns.get(index).editable())
        .findFirst();
  }

  private void fill(TableItem item, int row) {
    // GTK also asks for rows that it is just removing, as row -1.
    if (row >= 0 && row < model.rowCount()) {
      for (int index = 0; index < columns.size(); index++) {
        item.setText(index + 1, model.text(row, index));
      }
      item.setData(model.icon(row));
      item.setForeground(
          model.isFaint(row)
              ? JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR)
              : null);
    }
  }

  private void paint(Event event) {
    var item = (TableItem) event.item;
    if (event.index == 0 && item.getData() instanceof Image icon) {
      event.gc.drawImage(icon, event.x + 4, event.y + (event.height - icon.getBounds().height) / 2);
    } else if (event.index == column + 1
        && ((event.detail & SWT.SELECTED) != 0
            || table.getSelectionCount() == 0 && item == table.getItem(0))
        && table.isFocusControl()
        && columns.get(column).editable()) {
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(
          item.getBounds(event.index).x - 1,
          event.y + 1,
          header(column).getWidth() - 2,
          event.height - 2);
    }
  }

  private OptionalInt columnAt(TableItem item, int x) {
    return IntStream.range(0, columns.size())
        .filter(index -> item != null && item.getBounds(index + 1).x <= x)
        .max();
  }

  private void pointAt(Event event) {
    columnAt(table.getItem(new Point(event.x, event.y)), event.x)
        .ifPresent(clicked -> column = clicked);
    table.redraw();
  }

  private void showWholeText(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    OptionalInt index = columnAt(item, event.x);
    String text = index.isPresent() ? item.getText(index.getAsInt() + 1) : "";
    boolean cut =
        index.isPresent()
            && new PixelConverter(table).convertWidthInCharsToPixels(text.length())
                > header(index.getAsInt()).getWidth();
    table.setToolTipText(cut ? text.replace("&", "&&") : null);
  }

  private void moveTo(int newColumn) {
    column = newColumn;
    table.showColumn(header(column));
    table.redraw();
  }

  private void keyPressed(Event event) {
    // AltGr arrives as Ctrl and Alt on Windows.
    int modifiers = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
    boolean typed =
        event.character > ' '
            && event.character != SWT.DEL
            && (modifiers == 0 || modifiers == (SWT.CTRL | SWT.ALT));
    if ((typed || event.keyCode == SWT.F2) && selection().isEmpty() && model.rowCount() > 0) {
      // Without a selection, the first row shows the current cell.
      select(0, 0);
    }
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      int step = event.keyCode == SWT.ARROW_LEFT ? -1 : 1;
      nextEditable(column, step)
          .ifPresentOrElse(
              this::moveTo, () -> table.showColumn(table.getColumn(step < 0 ? 0 : columns.size())));
      event.doit = false;
    } else if (event.keyCode == SWT.F2) {
      open();
    } else if (typed && canEdit()) {
      input.open(selection().get(0), column, String.valueOf(event.character), false);
      event.doit = false;
    }
  }

  private boolean canEdit() {
    return !selection().isEmpty() && columns.get(column).editable();
  }

  private void open() {
    if (!canEdit()) {
      return;
    }
    int row = selection().get(0);
    List<IAction> choices = model.choices(row, column);
    if (choices.isEmpty()) {
      edit(row, column);
      return;
    }
    var manager = new MenuManager();
    choices.forEach(manager::add);
    Menu menu = manager.createContextMenu(table);
    // The chosen item is told only after the menu is hidden.
    menu.addListener(SWT.Hide, event -> table.getDisplay().timerExec(500, manager::dispose));
    Rectangle cell = table.getItem(row).getBounds(column + 1);
    menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
    menu.setVisible(true);
  }
}
