package org.s5workbench.debug.ui.internal.io;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPartSite;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.panel.Analog;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.panel.UserActions;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.SimpleAction;
import org.s5workbench.debug.ui.internal.StatusMessage;
import org.s5workbench.step5.NotationException;

/** Lets mouse and keyboard set the inputs of a table or, in STOP, force its outputs. */
final class TerminalControls extends EditingSupport {
  private static final int VALUE_COLUMN = 1;

  private final TerminalTable table;
  private final IWorkbenchPartSite site;
  private final TextCellEditor editor;

  private TerminalControls(TerminalTable table, IWorkbenchPartSite site) {
    super(table.viewer());
    this.table = table;
    this.site = site;
    editor = new TextCellEditor(table.viewer().getTable());
  }

  static void install(TerminalTable table, IWorkbenchPartSite site) {
    var controls = new TerminalControls(table, site);
    table.valueColumn().setEditingSupport(controls);
    Table widget = table.viewer().getTable();
    widget.addListener(SWT.MouseDown, controls::clicked);
    widget.addListener(SWT.KeyDown, controls::typed);
    table.menu().addMenuListener(menu -> table.selected().ifPresent(it -> controls.fill(menu, it)));
  }

  private void fill(IMenuManager menu, Cell.Terminal terminal) {
    if (terminal.bits() == 1) {
      offer(
          menu,
          terminal.isInput() ? "&Switch Over\tSpace" : "&Force Over\tSpace",
          terminal,
          () -> toggle(terminal));
      if (terminal.isInput()) {
        offer(menu, "&Press for 0.5 s\tEnter", terminal, () -> press(terminal));
      }
    } else {
      offer(
          menu,
          terminal.isInput() ? "&Change Value\tEnter" : "&Force Value\tEnter",
          terminal,
          () -> edit(terminal));
    }
    if (terminal.bits() == 16) {
      offer(menu, "A&nalog Value...", terminal, () -> slide(terminal));
    }
    menu.add(new Separator());
    String module = UserActions.moduleOf(terminal).format(table.map().mnemonics());
    boolean plugged = table.isPlugged(terminal);
    menu.add(
        new SimpleAction(
            (plugged ? "&Unplug " : "Pl&ug In ") + module,
            () -> perform(user -> user.plug(terminal, !plugged))));
  }

  private void offer(IMenuManager menu, String name, Cell.Terminal terminal, Runnable work) {
    var action = new SimpleAction(name, work);
    action.setEnabled(table.canSet(terminal));
    menu.add(action);
  }

  private void slide(Cell.Terminal terminal) {
    int word = table.reading(terminal).map(Reading::value).orElse(0);
    new AnalogDialog(
            table.viewer().getTable().getShell(),
            table.map().name(terminal.operand()),
            Analog.of(terminal),
            word,
            value -> perform(user -> user.write(terminal, value)))
        .open();
  }

  private void perform(Function<UserActions, UserAction> action) {
    Cpus.perform(table.cpu(), action);
  }

  /** A click on the symbol or the comment only selects. */
  private void clicked(Event click) {
    ViewerCell cell = table.viewer().getCell(new Point(click.x, click.y));
    if (click.button == 1
        && cell != null
        && cell.getColumnIndex() <= VALUE_COLUMN
        && cell.getElement() instanceof Cell.Terminal terminal
        && terminal.bits() == 1) {
      toggle(terminal);
    }
  }

  private void typed(Event key) {
    Optional<Cell.Terminal> terminal = table.selected();
    if (terminal.isEmpty() || key.character != SWT.SPACE && key.character != SWT.CR) {
      return;
    }
    key.doit = false;
    if (terminal.get().bits() > 1) {
      edit(terminal.get());
    } else if (key.character == SWT.SPACE || !terminal.get().isInput()) {
      toggle(terminal.get());
    } else {
      press(terminal.get());
    }
  }

  private void edit(Cell.Terminal terminal) {
    table.viewer().editElement(terminal, VALUE_COLUMN);
  }

  private void toggle(Cell.Terminal terminal) {
    if (table.canSet(terminal)) {
      perform(user -> user.toggle(terminal));
    } else {
      StatusMessage.complain(site, "Outputs can be forced only in STOP.");
    }
  }

  private void press(Cell.Terminal terminal) {
    perform(user -> user.press(terminal));
  }

  @Override
  protected boolean canEdit(Object element) {
    return ((Cell) element).bits() > 1 && table.canSet((Cell.Terminal) element);
  }

  @Override
  protected CellEditor getCellEditor(Object element) {
    return editor;
  }

  @Override
  protected Object getValue(Object element) {

    return table.value((Cell.Terminal) element);
  }

  @Override
  protected void setValue(Object element, Object text) {
    Cell terminal = (Cell) element;
    try {
      int value = table.map().values().parse((String) text, terminal);
      perform(user -> user.write(terminal, value));
    } catch (NotationException e) {
      StatusMessage.complain(site, S5Debug.sentence(e.getMessage()));
    }
  }
}
