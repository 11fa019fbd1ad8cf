package org.s5workbench.editing;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.s5workbench.model.text.Edit;
import org.s5workbench.model.text.TextModel;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.model.ListingModel;

/**
 * An EMF command on the model of a document.
 *
 * @param offset where the model's text starts in the document, if it is only a part of that
 */
public record ModelChange(TextModel<?> model, Command command, int offset) {
  public ModelChange(TextModel<?> model, Runnable change) {
    this(model, model.command(change), 0);
  }

  public ModelChange at(int newOffset) {
    return new ModelChange(model, command, newOffset);
  }

  /**
   * What the command changes in the document, in order. The model is as before afterwards, since
   * the document's history takes the change over.
   *
   * @throws NotationException if the document is not the model's, or if it would be read back as
   *     something else
   */
  public List<Edit> edits(String document) throws NotationException {
    if (!document.startsWith(model.text(), offset)) {
      throw new NotationException(
          Message.of("outdated-form", "the text has changed meanwhile; try again"));
    }
    command.execute();
    try {
      List<Edit> edits = model.edits();
      if (model instanceof ListingModel listing
          && listing.unwritable(Edit.apply(model.text(), edits)).isPresent()) {
        throw new NotationException(
            Message.of(
                "unwritable-line",
                "a line of the listing cannot hold this; it would be read back as something else"));
      }
      return edits.stream()
          .map(edit -> new Edit(offset + edit.start(), offset + edit.end(), edit.text()))
          .toList();
    } finally {
      command.undo();
      model.changed();
    }
  }

  /** The changed text of a model that is a whole document. */
  public String text() throws NotationException {
    return Edit.apply(model.text(), edits(model.text()));
  }
}
