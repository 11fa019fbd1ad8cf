package org.s5workbench.debug.ui.internal.history;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.debug.ui.internal.trace.TraceView;

/** Add Watchpoint and Add to Trace, for the selected operand. */
public final class OperandHandler extends AbstractHandler {
  private static final String ADD_WATCHPOINT = "org.s5workbench.debug.ui.addWatchpoint";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<OperandSelection> choice = OperandSelection.of(event);
    if (choice.isEmpty()) {
      MessageDialog.openInformation(
          shell, "S5 Simulator", "Open a block of the project first, or start its simulator.");
    } else if (ADD_WATCHPOINT.equals(event.getCommand().getId())) {
      WatchpointDialog.add(shell, choice.get());
    } else if (TraceView.add(shell, choice.get())) {
      try {
        HandlerUtil.getActiveWorkbenchWindowChecked(event)
            .getActivePage()
            .showView(TraceView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      } catch (PartInitException e) {
        throw new ExecutionException("The trace cannot be shown", e);
      }
    }
    return null;
  }
}
