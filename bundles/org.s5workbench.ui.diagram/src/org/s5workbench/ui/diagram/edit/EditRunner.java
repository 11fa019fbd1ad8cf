package org.s5workbench.ui.diagram.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Edits;
import org.s5workbench.diagram.ListingChange;
import org.s5workbench.diagram.edit.Variant;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Sheet;
import org.s5workbench.model.text.Edit;
import org.s5workbench.ui.editor.StlEditor;

/**
 * Works an edit out in the background, and makes it one undoable change of the document.
 *
 * @param changedAt is told the line that the user will want to go on from
 */
public record EditRunner(StlEditor editor, Sheet sheet, Pick pick, IntConsumer changedAt) {

  /**
   * @param wanted asked just before the text is changed
   * @param done gets, in the UI thread, why nothing was changed
   */
  public void perform(
      Variant variant,
      List<String> values,
      BooleanSupplier wanted,
      Consumer<Optional<String>> done) {
    Display display = Display.getCurrent();
    String text = document().map(IDocument::get).orElse("");
    Job.createSystem(
            "Editing a diagram",
            monitor -> {
              Supplier<Optional<String>> outcome = workOut(variant, values, text);
              display.asyncExec(
                  () -> {
                    if (wanted.getAsBoolean()) {
                      done.accept(outcome.get());
                    }
                  });
            })
        .schedule();
  }

  private Supplier<Optional<String>> workOut(Variant variant, List<String> values, String text) {
    try {
      var edits = new Edits(sheet.program(), pick.section().block(), text);
      ListingChange change = variant.maker().make(edits, values);
      return () -> apply(change, text);
    } catch (EditRefused refusal) {
      return () -> Optional.of(refusal.getMessage());
    } catch (RuntimeException e) {
      ILog.get().error("An edit of " + sheet.source().name() + " failed", e);
      return () -> Optional.of("This edit failed; make it in STL.");
    }
  }

  private Optional<String> apply(ListingChange change, String text) {
    IDocument document = document().filter(it -> it.get().equals(text)).orElse(null);
    if (document == null) {
      return Optional.of("The listing has changed since it was drawn.");
    } else if (editor.isEditorInputReadOnly()) {
      return Optional.of("The file is read-only.");
    } else if (change.edits().isEmpty()) {
      return Optional.empty();
    }
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      for (int index = change.edits().size() - 1; index >= 0; index--) {
        Edit edit = change.edits().get(index);
        document.replace(edit.start(), edit.end() - edit.start(), edit.text());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("an edit lies outside the text that it was made for", e);
    } finally {
      undo.endCompoundChange();
    }
    changedAt.accept(change.line());
    return Optional.empty();
  }

  /** Empty once the editor is closed. */
  private Optional<IDocument> document() {
    return Optional.ofNullable(editor.getDocumentProvider())
        .map(provider -> provider.getDocument(editor.getEditorInput()));
  }
}
