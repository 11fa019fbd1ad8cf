package org.s5workbench.debug.ui.internal.cpu;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.s5workbench.debug.internal.panel.Fact;
import org.s5workbench.debug.ui.internal.ThemeColor;
import org.s5workbench.step5.BlockId;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.S5Icon;

/** Shows facts, and changes only the rows that differ, so that selection and scrolling stay. */
final class FactTree {
  private final Tree tree;

  FactTree(Composite parent) {
    var holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
    var layout = new TreeColumnLayout();
    holder.setLayout(layout);
    tree = new Tree(holder, SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER);
    layout.setColumnData(new TreeColumn(tree, SWT.LEFT), new ColumnWeightData(11));
    layout.setColumnData(new TreeColumn(tree, SWT.LEFT), new ColumnWeightData(10));
    FocusFrame.around(tree, holder);
    tree.addListener(SWT.MouseMove, event -> showWhole(tree.getItem(new Point(event.x, event.y))));
  }

  /** The view is narrow, and cuts long names. */
  private void showWhole(TreeItem item) {
    tree.setToolTipText(
        item == null || item.getItemCount() > 0 ? null : item.getText(0) + ": " + item.getText(1));
  }

  Tree tree() {
    return tree;
  }

  Optional<BlockId> selectedBlock() {
    return Stream.of(tree.getSelection())
        .findFirst()
        .flatMap(item -> ((Fact) item.getData()).block());
  }

  void show(List<Fact> facts) {
    tree.setItemCount(facts.size());
    fill(tree.getItems(), facts);
  }

  private void fill(TreeItem[] items, List<Fact> facts) {
    for (int i = 0; i < items.length; i++) {
      TreeItem item = items[i];
      Fact fact = facts.get(i);
      Fact old = (Fact) item.getData();
      if (!fact.equals(old)) {
        item.setData(fact);
        item.setText(new String[] {fact.name(), fact.value()});
        item.setForeground(fact.remarkable() ? ThemeColor.REMARKABLE.on(tree) : null);
        item.setImage(fact.block().map(id -> S5Icon.of(id.type()).image()).orElse(null));
        item.setItemCount(fact.parts().size());
        fill(item.getItems(), fact.parts());
        if (fact.remarkable() && (old == null || !old.remarkable())) {
          unfold(item);
        }
        // GTK may leave the old text standing.
        tree.redraw();
      }
    }
  }

  private static void unfold(TreeItem item) {
    item.setExpanded(true);
    Stream.of(item.getItems())
        .filter(part -> ((Fact) part.getData()).remarkable())
        .forEach(FactTree::unfold);
  }
}
