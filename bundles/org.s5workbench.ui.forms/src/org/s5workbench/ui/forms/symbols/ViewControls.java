package org.s5workbench.ui.forms.symbols;

import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.editing.symbols.SymbolView;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.forms.grid.Choice;
import org.s5workbench.ui.forms.grid.Grid;

/** The search field, the choice of rows, and the column headers that sort. */
final class ViewControls {
  private final Composite bar;
  private final Text search;
  private final Combo scope;
  private SymbolView view = SymbolView.ALL;
  private Grid grid;
  private Runnable changed;

  ViewControls(Composite parent, FormToolkit toolkit) {
    bar = toolkit.createComposite(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .numColumns(6)
        .applyTo(bar);
    search =
        toolkit.createText(bar, "", SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL | SWT.BORDER);
    search.setMessage("Filter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    scope = new Combo(bar, SWT.READ_ONLY);
    Stream.of(SymbolView.Scope.values()).forEach(each -> scope.add(each.label()));
    scope.select(0);
  }

  void connect(Grid controlled, Runnable listener) {
    grid = controlled;
    changed = listener;
    search.addListener(SWT.Modify, event -> filter());
    scope.addListener(SWT.Selection, event -> filter());
    search.addListener(SWT.DefaultSelection, event -> enterGrid());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            enterGrid();
            event.doit = false;
          }
        });
    for (SymbolView.Order order : SymbolView.Order.values()) {
      grid.header(order.ordinal()).addListener(SWT.Selection, event -> show(view.sortedBy(order)));
    }
  }

  /** Does for the keyboard what a click on a header does. */
  MenuManager sortMenu() {
    var menu = new MenuManager("Sort &By");
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          for (SymbolView.Order order : SymbolView.Order.values()) {
            shown.add(
                new Choice(
                    grid.header(order.ordinal()).getText(),
                    order == view.order(),
                    () -> show(view.sortedBy(order))));
          }
        });
    return menu;
  }

  /** The row of controls, which has room for four buttons. */
  Composite bar() {
    return bar;
  }

  SymbolView view() {
    return view;
  }

  void focusSearch() {
    search.setFocus();
    search.selectAll();
  }

  private void enterGrid() {
    grid.table().setFocus();
    grid.select(0, 0);
  }

  private void filter() {
    show(
        new SymbolView(
            search.getText().strip(),
            SymbolView.Scope.values()[scope.getSelectionIndex()],
            view.order(),
            view.descending()));
  }

  private void show(SymbolView newView) {
    if (!grid.finishInput()) {
      grid.cancelInput();
    }
    view = newView;
    boolean asInFile = view.order() == SymbolView.Order.LINE && !view.descending();
    grid.table().setSortColumn(asInFile ? null : grid.header(view.order().ordinal()));
    grid.table().setSortDirection(view.descending() ? SWT.DOWN : SWT.UP);
    changed.run();
  }
}
