package org.s5workbench.ui.forms.grid;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.AbstractFormPart;
import org.s5workbench.step5.NotationException;

/** The text field on a cell of a grid. As a part of the form, it is taken before a save. */
final class CellInput extends AbstractFormPart {
  private final Grid grid;
  private final GridModel model;
  private final Consumer<String> refusals;
  private final TableEditor placement;
  private Text field;
  private int row;
  private int column;
  private boolean applying;
  private boolean leftRefused;

  CellInput(Grid grid, GridModel model, Consumer<String> refusals) {
    this.grid = grid;
    this.model = model;
    this.refusals = refusals;
    placement = new TableEditor(grid.table());
    placement.grabHorizontal = true;
  }

  void open(int newRow, int newColumn, String text, boolean selected) {
    close();
    leftRefused = false;
    row = newRow;
    column = newColumn;
    Table table = grid.table();
    table.showItem(table.getItem(row));
    table.showColumn(grid.header(column));
    field = new Text(table, SWT.SINGLE);
    field.setText(text);
    field.addListener(SWT.Modify, event -> getManagedForm().dirtyStateChanged());
    field.addListener(SWT.Traverse, this::traverse);
    field.addListener(SWT.KeyDown, this::leaveByArrow);
    // Half a text must survive a look into another window.
    field.addListener(SWT.FocusOut, event -> leftRefused = !applying && !apply());
    placement.setEditor(field, table.getItem(row), column + 1);
    field.setFocus();
    field.setSelection(selected ? 0 : text.length(), text.length());
    getManagedForm().dirtyStateChanged();
  }

  @Override
  public boolean isDirty() {
    return field != null
        && !field.isDisposed()
        && row < model.rowCount()
        && !field.getText().equals(model.text(row, column));
  }

  @Override
  public void commit(boolean onSave) {
    if (!applying && !apply()) {
      close();
    }
  }

  /** The user has left a refused text for another cell. */
  void dropIfRefused() {
    if (leftRefused) {
      leftRefused = false;
      drop();
    }
  }

  /** The page then describes the selection again, in place of a refusal of the dropped text. */
  private void drop() {
    close();
    grid.table().notifyListeners(SWT.Selection, new Event());
  }

  /** The field stays open if its text is refused. */
  boolean apply() {
    applying = true;
    try {
      if (isDirty()) {
        model.set(row, column, field.getText());
      }
      close();
      return true;
    } catch (NotationException e) {
      refusals.accept(e.getMessage());
      return false;
    } finally {
      applying = false;
    }
  }

  void close() {
    Text closing = field;
    field = null;
    if (closing != null && !closing.isDisposed()) {
      if (closing.isFocusControl()) {
        grid.table().setFocus();
      }
      closing.dispose();
      getManagedForm().dirtyStateChanged();
    }
  }

  private void traverse(Event event) {
    switch (event.detail) {
      case SWT.TRAVERSE_ESCAPE -> drop();
      case SWT.TRAVERSE_RETURN -> apply();
      case SWT.TRAVERSE_TAB_NEXT -> editNext(1);
      case SWT.TRAVERSE_TAB_PREVIOUS -> editNext(-1);
      default -> {
        return;
      }
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void editNext(int step) {
    if (apply()) {
      OptionalInt inRow = grid.nextEditable(column, step);
      int nextRow = inRow.isPresent() ? row : row + step;
      int edge = step > 0 ? -1 : grid.table().getColumnCount() - 1;
      if (nextRow >= 0 && nextRow < model.rowCount()) {
        grid.edit(nextRow, inRow.orElseGet(() -> grid.nextEditable(edge, step).orElseThrow()));
      }
    }
  }

  private void leaveByArrow(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      int next = Math.max(0, row + (event.keyCode == SWT.ARROW_UP ? -1 : 1));
      if (apply()) {
        grid.select(next, next);
      }
    }
  }
}
