package org.s5workbench.diagram.edit;

import java.util.List;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Edits;
import org.s5workbench.diagram.ListingChange;

/** One form that an edit can take, such as a kind of timer. */
public record Variant(String name, List<Field> fields, Maker maker) {
  /** May compile, so it is not for the UI thread. */
  public interface Maker {
    ListingChange make(Edits edits, List<String> values) throws EditRefused;
  }
}
