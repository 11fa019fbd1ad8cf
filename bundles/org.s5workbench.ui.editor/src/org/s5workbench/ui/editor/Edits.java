package org.s5workbench.ui.editor;

import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.s5workbench.model.text.Edit;

/** Carries edits out in a document. */
final class Edits {
  private Edits() {}

  static void apply(IDocument document, List<Edit> edits) {
    try {
      // From the bottom up, so that an edit moves none that is still to come.
      for (Edit edit :
          edits.stream().sorted(Comparator.comparingInt(Edit::start).reversed()).toList()) {
        document.replace(edit.start(), edit.end() - edit.start(), edit.text());
      }
    } catch (BadLocationException e) {
      ILog.get().error("An edit lies outside its file", e);
    }
  }
}
