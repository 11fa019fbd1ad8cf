package org.s5workbench.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.analysis.refactoring.Change;
import org.s5workbench.analysis.refactoring.Refactorings;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.Lines;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.internal.ide.ScannedListing;
import org.s5workbench.stl.internal.ide.Scope;

/** Writes the operands of the selected lines, or of all, as symbols or as addresses. */
public final class ConvertOperands extends AbstractHandler {
  private static final String NAME = "listing";
  private static final String TO_SYMBOLIC = "org.s5workbench.ui.editor.toSymbolic";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof StlEditor editor) {
      boolean symbolic = event.getCommand().getId().equals(TO_SYMBOLIC);
      Change change =
          LiveListing.ask(
                  editor.viewer(),
                  (listing, scope) -> Optional.of(convert(listing, scope, symbolic)))
              .orElse(null);
      if (change != null && change.isRefused()) {
        Problem conflict = change.conflicts().get(0);
        editor.tell("Line " + conflict.line() + ": " + conflict.message());
      } else if (change != null) {
        editor.apply(inRange(change, editor.viewer().getDocument(), editor.workRange()));
      }
    }
    return null;
  }

  private static Change convert(ScannedListing listing, Scope scope, boolean symbolic) {
    var source = new Source(NAME, Lines.withLineFeeds(listing.text()), scope.mnemonics());
    Refactorings refactorings = Refactorings.ofListing(source, scope.program());
    return symbolic
        ? refactorings.toSymbolic(source.name())
        : refactorings.toAbsolute(source.name());
  }

  private static List<Edit> inRange(Change change, IDocument document, IRegion range)
      throws ExecutionException {
    List<Edit> edits = new ArrayList<>();
    try {
      for (Edit edit : change.editsIn(NAME, document.get())) {
        if (TextUtilities.overlaps(document.getLineInformationOfOffset(edit.start()), range)) {
          edits.add(edit);
        }
      }
    } catch (BadLocationException e) {
      throw new ExecutionException("An operand lies outside the listing", e);
    }
    return edits;
  }
}
