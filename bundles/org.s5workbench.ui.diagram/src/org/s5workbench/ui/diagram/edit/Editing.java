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
import org.s5workbench.analysis.refactoring.TextEdit;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Edits;
import org.s5workbench.ui.diagram.sheet.Pick;
import org.s5workbench.ui.diagram.sheet.Sheet;
import org.s5workbench.ui.editor.StlEditor;

/**
 * Works an edit out in the background, and makes it one undoable change of the document.
 *
 * @param changedAt is told the line that the user will want to go on from
 */
public record Editing(StlEditor editor, Sheet sheet, Pick pick, IntConsumer changedAt) {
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
    Job.createSystem(
            "Editing a diagram",
            monitor -> {
              Supplier<Optional<String>> outcome = workOut(variant, values);
              display.asyncExec(
                  () -> {
                    if (wanted.getAsBoolean()) {
                      done.accept(outcome.get());
                    }
                  });
            })
        .schedule();
  }

  private Supplier<Optional<String>> workOut(Variant variant, List<String> values) {
    try {
      var edits = new Edits(sheet.scope().program(), pick.section().block());
      List<TextEdit> changes = variant.maker().make(edits, values);
      return () -> apply(changes, values.isEmpty() ? "" : values.get(0));
    } catch (EditRefused refusal) {
      return () -> Optional.of(refusal.getMessage());
    } catch (RuntimeException e) {
      ILog.get().error("An edit of " + sheet.source().name() + " failed", e);
      return () -> Optional.of("This edit failed; make it in STL.");
    }
  }

  private Optional<String> apply(List<TextEdit> changes, String operand) {
    IDocument document =
        editor.getDocumentProvider() == null
            ? null
            : editor.getDocumentProvider().getDocument(editor.getEditorInput());
    if (document == null || !ListingText.isSame(document, sheet.source())) {
      return Optional.of("The listing has changed since it was drawn.");
    } else if (editor.isEditorInputReadOnly()) {
      return Optional.of("The file is read-only.");
    } else if (changes.isEmpty()) {
      return Optional.empty();
    }
    IRewriteTarget undo = editor.getAdapter(IRewriteTarget.class);
    undo.beginCompoundChange();
    try {
      ListingText.apply(document, changes);
    } catch (BadLocationException e) {
      throw new IllegalStateException("an edit lies outside the text that it was made for", e);
    } finally {
      undo.endCompoundChange();
    }
    changedAt.accept(ListingText.lineOfInterest(changes, operand));
    return Optional.empty();
  }
}
