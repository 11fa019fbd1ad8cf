package org.s5workbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.analysis.references.Address;

/**
 * A view whose rows stand in one tree.
 *
 * @param <T> what it shows, worked out in the background
 */
public abstract class TreeView<T> extends ProgramView<T> {
  private NodeTree tree;

  protected final void createTree(Composite parent, List<Column> columns) {
    tree = new NodeTree(parent, columns, this::open);
  }

  protected final NodeTree tree() {
    return tree;
  }

  @Override
  protected void clear() {
    tree.show(List.of(), false);
  }

  @Override
  protected final Optional<Address> selectedAddress() {
    return tree.selection().flatMap(Node::address);
  }

  @Override
  public void setFocus() {
    tree.control().setFocus();
  }
}
