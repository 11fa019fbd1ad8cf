package org.s5workbench.ui.forms;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.services.IEvaluationService;

/** Gives the source page a text editor's actions, and the forms its Undo, Redo and Revert. */
public final class SourceFormContributor extends MultiPageEditorActionBarContributor {
  private final TextEditorActionContributor text = new TextEditorActionContributor();
  private final IPropertyChangeListener toolBarUpdater = this::updateToolBar;
  private SourceFormEditor editor;

  @Override
  public void init(IActionBars bars, IWorkbenchPage page) {
    super.init(bars, page);
    text.init(bars, page);
  }

  @Override
  public void setActiveEditor(IEditorPart part) {
    editor = part instanceof SourceFormEditor forms ? forms : null;
    setActivePage(editor == null ? null : editor.getActiveEditor());
  }

  @Override
  public void setActivePage(IEditorPart page) {
    boolean open = editor != null && editor.source() != null;
    text.setActiveEditor(open && page == editor.source() ? page : null);
    for (ActionFactory action :
        List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.REVERT)) {
      IAction handler = open ? editor.source().getAction(action.getId()) : null;
      getActionBars().setGlobalActionHandler(action.getId(), handler);
      if (handler != null) {
        handler.addPropertyChangeListener(toolBarUpdater);
      }
    }
    getActionBars().updateActionBars();
  }

  /** The tool bar updates its buttons when the caret moves, which it does not do in a form. */
  private void updateToolBar(PropertyChangeEvent change) {
    if (IAction.ENABLED.equals(change.getProperty())) {
      PlatformUI.getWorkbench()
          .getService(IEvaluationService.class)
          .requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  @Override
  public void dispose() {
    text.dispose();
    super.dispose();
  }
}
