package org.s5workbench.ui.diagram;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;

/** The choice of representation, and the tools of a diagram. */
final class DiagramBar {
  private final Composite bar;
  private final ToolBar tools;

  DiagramBar(Composite parent, DiagramActions actions) {
    bar = new Composite(parent, SWT.NONE);
    var rule = new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL);
    rule.moveAbove(null);
    bar.moveAbove(null);
    GridDataFactory.fillDefaults().applyTo(rule);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(bar);

    var choice = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Command.SHOWING.forEach(command -> choice.add(actions.get(command)));
    create(choice);

    var editing = new ToolBarManager(SWT.FLAT);
    for (Set<Command> group :
        List.of(
            Command.INSERTING, Command.CHANGING, EnumSet.of(Command.ZOOM_OUT, Command.ZOOM_IN))) {
      editing.add(new Separator());
      group.forEach(command -> editing.add(actions.get(command)));
    }
    tools = create(editing);
  }

  private ToolBar create(ToolBarManager manager) {
    ToolBar control = manager.createControl(bar);
    bar.addDisposeListener(event -> manager.dispose());
    return control;
  }

  void showTools(boolean shown) {
    tools.setVisible(shown);
  }
}
