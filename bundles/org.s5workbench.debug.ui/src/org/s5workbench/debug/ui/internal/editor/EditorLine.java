package org.s5workbench.debug.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.breakpoints.S5LineBreakpoint;

/**
 * A line of a listing in an S5 project.
 *
 * @param line from 1, in the text as the editor has it
 */
public record EditorLine(IFile file, int line) {
  /** Empty unless the part edits a listing of an S5 project. */
  public static Optional<IFile> fileOf(IWorkbenchPart part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput() instanceof IFileEditorInput input
        ? Optional.of(input.getFile())
            .filter(file -> "stl".equalsIgnoreCase(file.getFileExtension()))
            .filter(file -> S5Projects.isS5(file.getProject()))
        : Optional.empty();
  }

  static Optional<EditorLine> of(IWorkbenchPart part, ISelection selection) {
    return selection instanceof ITextSelection text && text.getStartLine() >= 0
        ? fileOf(part).map(file -> new EditorLine(file, text.getStartLine() + 1))
        : Optional.empty();
  }

  static IDocument documentOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  /** The breakpoint that the ruler shows here; unsaved edits may have moved it from its marker. */
  Optional<S5LineBreakpoint> breakpointIn(ITextEditor editor) {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    return S5LineBreakpoint.in(file).stream()
        .filter(breakpoint -> shownLine(breakpoint, model, documentOf(editor)) == line)
        .findFirst();
  }

  private static int shownLine(
      S5LineBreakpoint breakpoint, IAnnotationModel model, IDocument document) {
    var position =
        model instanceof AbstractMarkerAnnotationModel markers
            ? markers.getMarkerPosition(breakpoint.getMarker())
            : null;
    try {
      if (position == null) {
        return breakpoint.line();
      }
      return position.isDeleted() ? -1 : document.getLineOfOffset(position.getOffset()) + 1;
    } catch (BadLocationException beyondTheEnd) {
      return -1;
    }
  }
}
