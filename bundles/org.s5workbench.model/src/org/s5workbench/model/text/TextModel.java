package org.s5workbench.model.text;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;

/**
 * A model with the text that it was read from. Writing it changes only the lines whose objects have
 * changed. Listings, the symbol table and the settings are all written this way.
 */
public abstract class TextModel<T extends EObject> {
  /**
   * A line that the model gives now.
   *
   * @param origin the index of the line that it was read from, or {@link #NEW}
   * @param text without its line break
   */
  public record Line(EObject object, int origin, String text) {
    public static final int NEW = -1;
  }

  private final String text;

  protected TextModel(String text) {
    this.text = text;
  }

  /** As it was read. */
  public final String text() {
    return text;
  }

  public abstract T root();

  /** In the order in which they are to be written. */
  protected abstract List<Line> lines();

  /** Whether the line of this index gave no object. Such a line always stays. */
  protected boolean isFree(int index) {
    return false;
  }

  /** Called when the model has been changed. */
  public void changed() {}

  /** The text of the model as it is now. */
  public final String write() {
    return Edit.apply(text, edits());
  }

  /** What turns the text that was read into that of the model as it is now. In order. */
  public final List<Edit> edits() {
    return writer().edits();
  }

  /** The object of each line that {@link #write} gives; the root for a line that has none. */
  public final List<EObject> objectsByLine() {
    return writer().lines().stream()
        .map(line -> line.object() == null ? root() : line.object())
        .toList();
  }

  private LineWriter writer() {
    return new LineWriter(text, lines(), this::isFree);
  }

  /**
   * The edits that a command comes to. It is undone again, since the text's own history takes it
   * over.
   */
  public final List<Edit> edits(Command command) {
    if (!command.canExecute()) {
      throw new IllegalArgumentException("cannot execute " + command);
    }
    command.execute();
    try {
      return edits();
    } finally {
      command.undo();
      changed();
    }
  }

  /** The EMF command that records a change of this model. */
  public final Command command(Runnable change) {
    return new ChangeCommand(root()) {
      @Override
      protected void doExecute() {
        change.run();
        changed();
      }
    };
  }
}
