package org.s5workbench.ui.tests.debug;

import static org.s5workbench.ui.tests.TestWorkbench.await;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.s5workbench.debug.ui.internal.io.IoView;

/** Works the I/O view through its widgets. */
record IoPanel(IoView view) {
  static IoPanel in(IWorkbenchPage page) {
    await("the I/O view", () -> page.findView(IoView.ID) != null);
    var panel = new IoPanel((IoView) page.findView(IoView.ID));
    // A view that an earlier test left on top would hide it, and a hidden view does not poll.
    await(
        "the rows of the I/O view",
        () -> {
          page.bringToTop(panel.view);
          return panel.view.inputTable().getItemCount() > 0;
        });
    return panel;
  }

  private static TableItem row(Table table, String operand) {
    return Stream.of(table.getItems())
        .filter(item -> item.getText().equals(operand))
        .findFirst()
        .orElseThrow();
  }

  static List<String> operands(Table table) {
    return Stream.of(table.getItems()).map(TableItem::getText).toList();
  }

  void click(String input) {
    var event = new Event();
    TableItem row = row(view.inputTable(), input);
    await(
        "the row to be laid out",
        () ->
            view.inputTable()
                    .getItem(
                        new Point(
                            row.getBounds(0).x + 1,
                            row.getBounds(0).y + row.getBounds(0).height / 2))
                == row);
    Rectangle bounds = row.getBounds(0);
    event.button = 1;
    event.x = bounds.x + bounds.width / 2;
    event.y = bounds.y + bounds.height / 2;
    view.inputTable().notifyListeners(SWT.MouseDown, event);
  }

  void type(String input, char key) {
    view.inputTable().setSelection(row(view.inputTable(), input));
    send(view.inputTable(), key);
  }

  void enter(String input, String value) {
    type(input, SWT.CR);
    Text editor =
        Stream.of(view.inputTable().getChildren())
            .filter(Text.class::isInstance)
            .map(Text.class::cast)
            .findFirst()
            .orElseThrow();
    editor.setText(value);
    editor.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static void send(Control control, char key) {
    var event = new Event();
    event.character = key;
    control.notifyListeners(SWT.KeyDown, event);
  }

  void awaitOutput(String output, String value) {
    await(output + " = " + value, () -> row(view.outputTable(), output).getText(1).equals(value));
  }
}
