package org.s5workbench.debug.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;
import org.s5workbench.debug.internal.breakpoints.S5Watchpoint;
import org.s5workbench.debug.ui.internal.history.WatchpointDialog;

/** Breakpoint Properties in the Breakpoints view. */
public final class BreakpointPropertiesHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    edit(
        HandlerUtil.getActiveShell(event),
        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
    return null;
  }

  static void edit(Shell shell, Object selected) {
    if (selected instanceof S5LineBreakpoint breakpoint) {
      new BreakpointDialog(shell, breakpoint).open();
    } else if (selected instanceof S5Watchpoint watchpoint) {
      WatchpointDialog.edit(shell, watchpoint);
    }
  }
}
