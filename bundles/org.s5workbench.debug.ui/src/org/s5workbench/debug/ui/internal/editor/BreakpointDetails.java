package org.s5workbench.debug.ui.internal.editor;

import java.util.Set;
import org.eclipse.debug.ui.IDetailPane;
import org.eclipse.debug.ui.IDetailPaneFactory;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPartSite;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;

/** Below the Breakpoints view: when the selected breakpoint halts, and the way to change that. */
public final class BreakpointDetails implements IDetailPaneFactory, IDetailPane {
  private static final String ID = "org.s5workbench.debug.ui.breakpointDetails";
  private static final String NAME = "S5 Breakpoint";

  private Link text;
  private Object shown;

  @Override
  public Set<String> getDetailPaneTypes(IStructuredSelection selection) {
    return Set.of(ID);
  }

  @Override
  public String getDefaultDetailPane(IStructuredSelection selection) {
    return ID;
  }

  @Override
  public IDetailPane createDetailPane(String id) {
    return new BreakpointDetails();
  }

  @Override
  public String getDetailPaneName(String id) {
    return NAME;
  }

  @Override
  public String getDetailPaneDescription(String id) {
    return NAME;
  }

  @Override
  public void init(IWorkbenchPartSite site) {}

  @Override
  public Control createControl(Composite parent) {
    text = new Link(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, true).indent(6, 4).applyTo(text);
    text.addListener(
        SWT.Selection, event -> BreakpointPropertiesHandler.edit(text.getShell(), shown));
    return text;
  }

  @Override
  public void display(IStructuredSelection selection) {
    shown = selection == null ? null : selection.getFirstElement();
    if (shown instanceof S5LineBreakpoint) {
      text.setText("<a>Condition, call path and hit count...</a>");
    } else if (shown instanceof S5Watchpoint) {
      text.setText("<a>Operand and kind of access...</a>");
    } else {
      text.setText(shown == null ? "" : "Halts also on errors that the program handles.");
    }
  }

  @Override
  public boolean setFocus() {
    return false;
  }

  @Override
  public void dispose() {
    if (text != null) {
      text.dispose();
    }
  }

  @Override
  public String getID() {
    return ID;
  }

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public String getDescription() {
    return NAME;
  }
}
