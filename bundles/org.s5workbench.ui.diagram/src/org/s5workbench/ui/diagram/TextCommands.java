package org.s5workbench.ui.diagram;

import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.s5workbench.ui.diagram.sheet.Mark;

/** Commands of the covered text, which act on the selected element because the caret follows it. */
final class TextCommands {
  static final String OPEN_DEFINITION = ITextEditorActionDefinitionIds.OPEN_HYPERLINK;

  private static final Set<String> NEEDING_TEXT =
      Set.of(
          IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
          ITextEditorActionDefinitionIds.FIND_INCREMENTAL,
          ITextEditorActionDefinitionIds.FIND_INCREMENTAL_REVERSE);

  private TextCommands() {}

  static void openDefinition(DiagramLayer layer) {
    layer.editor().getAction(ITextEditorActionConstants.OPEN_HYPERLINK).run();
  }

  /** A box shows the breakpoints of all its statements, so the caret goes to such a one first. */
  static void toggleBreakpoint(DiagramLayer layer) {
    layer.canvas().selected().stream()
        .flatMap(pick -> layer.canvas().marksAt(pick).stream())
        .filter(Mark::isBreakpoint)
        .findFirst()
        .ifPresent(mark -> layer.updater().moveCaret(mark.line(), 0));
    ISelection caret = layer.editor().getSelectionProvider().getSelection();
    IToggleBreakpointsTarget target =
        DebugUITools.getToggleBreakpointsTargetManager()
            .getToggleBreakpointsTarget(layer.editor(), caret);
    try {
      if (target != null) {
        target.toggleLineBreakpoints(layer.editor(), caret);
      }
    } catch (CoreException e) {
      layer.tell(e.getMessage(), true);
    }
  }

  /** Switches to the text when a search starts, since the search field lies on the text. */
  static void uncoverForSearch(DiagramLayer layer) {
    var listener =
        new IExecutionListener() {
          @Override
          public void preExecute(String id, ExecutionEvent event) {
            if (NEEDING_TEXT.contains(id) && layer.canvas().isFocusControl()) {
              layer.uncoverText();
            }
          }

          @Override
          public void notHandled(String id, NotHandledException exception) {}

          @Override
          public void postExecuteFailure(String id, ExecutionException exception) {}

          @Override
          public void postExecuteSuccess(String id, Object result) {}
        };
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    commands.addExecutionListener(listener);
    layer.canvas().addDisposeListener(event -> commands.removeExecutionListener(listener));
  }
}
