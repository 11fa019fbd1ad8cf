package org.s5workbench.diagram.edit;

import java.util.List;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Edits;
import org.s5workbench.diagram.ListingChange;

/** One form that an edit can take, such as a kind of timer. */
public record Variant(String name, List<Field> fields, Maker maker) {
  /** Makes the edit from the values of the fields. It compiles, so keep it off the UI thread. */
  public interface Maker {
    ListingChange make(Edits edits, List<String> values) throws EditRefused;
  }
}
