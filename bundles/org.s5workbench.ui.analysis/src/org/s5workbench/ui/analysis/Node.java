package org.s5workbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.analysis.references.Address;

/**
 * A row of a {@link NodeTree}. Its texts and children are asked for only when they come in sight.
 */
public interface Node {
  /** Tells it from its siblings, and stays the same when the program changes. */
  String key();

  List<String> cells();

  Image icon();

  default List<? extends Node> children() {
    return List.of();
  }

  /** Where a double click leads. */
  default Optional<Spot> spot() {
    return Optional.empty();
  }

  default Optional<Address> address() {
    return Optional.empty();
  }

  /** A heading. Its first cell is its key. */
  record Group(List<String> cells, Supplier<Image> image, List<? extends Node> children)
      implements Node {
    @Override
    public String key() {
      return cells.get(0);
    }

    @Override
    public Image icon() {
      return image.get();
    }
  }
}
