package org.s5workbench.ui.analysis.usage;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.Node;
import org.s5workbench.ui.analysis.Spot;
import org.s5workbench.ui.analysis.references.Hit;

/** A reference in the few columns that fit beside the map. */
record Brief(Hit hit) implements Node {
  static final List<Column> COLUMNS =
      List.of(Column.text("Access", 24), Column.text("Place", 21), Column.text("Statement", 20));

  @Override
  public String key() {
    return hit.key();
  }

  @Override
  public List<String> cells() {
    Site site = hit.reference().site();
    return List.of(hit.reference().kind(hit.wanted()), site.toString(), site.statement());
  }

  @Override
  public Image icon() {
    return hit.icon();
  }

  @Override
  public Optional<Spot> spot() {
    return hit.spot();
  }

  @Override
  public Optional<Address> address() {
    return hit.address();
  }
}
