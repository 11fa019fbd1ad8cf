package org.s5workbench.debug.ui.internal;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapterExtension;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.debug.internal.model.S5Variable;
import org.s5workbench.debug.internal.model.SystemFrame;
import org.s5workbench.debug.ui.internal.editor.EditorLine;
import org.s5workbench.debug.ui.internal.editor.HaltedValues;
import org.s5workbench.debug.ui.internal.editor.RunToLine;

/** What the platform's debug views and commands look for in editors and model elements. */
public final class DebugAdapters implements IAdapterFactory {
  /**
   * The system program has no listing, so the platform must not open its "source not found" editor.
   */
  private static final ISourceDisplay NO_SOURCE = (element, page, force) -> {};

  @Override
  public <T> T getAdapter(Object element, Class<T> type) {
    Object adapter = null;
    if (element instanceof SystemFrame) {
      adapter = NO_SOURCE;
    } else if (element instanceof S5Variable) {
      adapter = new WatchFactory();
    } else if (element instanceof IDocument document) {
      adapter = new HaltedValues(document);
    } else if (element instanceof ITextEditor editor && EditorLine.fileOf(editor).isPresent()) {
      adapter = new RunToLine();
    }
    return type.isInstance(adapter) ? type.cast(adapter) : null;
  }

  private static final class WatchFactory implements IWatchExpressionFactoryAdapterExtension {
    @Override
    public boolean canCreateWatchExpression(IVariable variable) {
      return variable instanceof S5Variable own && own.expression().isPresent();
    }

    @Override
    public String createWatchExpression(IVariable variable) {
      return ((S5Variable) variable).expression().orElseThrow();
    }
  }
}
