package org.s5workbench.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.stl.internal.ide.LineLayout;

/** Puts a semicolon before the selected lines, or takes it away if all have one. */
public final class ToggleComment extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof StlEditor editor
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
      IDocument document = editor.viewer().getDocument();
      int first = selection.getStartLine();
      int last = selection.getEndLine();
      try {
        int start = document.getLineOffset(first);
        editor.apply(
            LineLayout.toggleComment(document.get(start, end(document, last) - start), start));
        if (last > first) {
          editor.selectAndReveal(start, end(document, last) - start);
        }
      } catch (BadLocationException e) {
        throw new ExecutionException("The selection lies outside the listing", e);
      }
    }
    return null;
  }

  private static int end(IDocument document, int line) throws BadLocationException {
    return document.getLineOffset(line) + document.getLineLength(line);
  }
}
