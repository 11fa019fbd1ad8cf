package org.s5workbench.ui.forms;

import java.util.List;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.s5workbench.core.TextBuffers;
import org.s5workbench.model.text.Edit;

/** A change of a file's text that is saved as an editor saves it. */
public class AtomicFileChange extends TextFileChange {
  public AtomicFileChange(IFile file) {
    super(file.getName(), file);
  }

  /** The edits of a model's writer, in the form that Eclipse applies. */
  public static TextEdit textEdit(List<Edit> edits) {
    var all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text())));
    return all;
  }

  @Override
  protected void commit(IDocument document, IProgressMonitor monitor) throws CoreException {
    if (needsSaving()) {
      TextBuffers.save(ITextFileBufferManager.DEFAULT.getTextFileBuffer(document), false);
    }
  }
}
