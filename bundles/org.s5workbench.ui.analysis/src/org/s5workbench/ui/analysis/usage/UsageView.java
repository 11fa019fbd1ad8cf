package org.s5workbench.ui.analysis.usage;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.ui.analysis.Background;
import org.s5workbench.ui.analysis.Node;
import org.s5workbench.ui.analysis.NodeTree;
import org.s5workbench.ui.analysis.ProgramView;
import org.s5workbench.ui.analysis.references.Hit;

/** The used and the free addresses, and beside them the references to the chosen one. */
public final class UsageView extends ProgramView<UsageMap> {
  private static final String HINT =
      "Click a cell for its references. R: read, W: written, \u00b7: part of a byte or word";

  private Combo space;
  private Button freeRows;
  private UsageGrid grid;
  private Label heading;
  private NodeTree references;
  private Background background;
  private Analysis analysis;

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    var bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(12, 0).applyTo(bar);
    space = new Combo(bar, SWT.READ_ONLY);
    space.setItems(
        Stream.of(UsageMap.Space.values()).map(UsageMap.Space::title).toArray(String[]::new));
    space.select(0);
    space.addListener(SWT.Selection, event -> refresh());
    freeRows = new Button(bar, SWT.CHECK);
    freeRows.setText("Show free rows");
    freeRows.addListener(SWT.Selection, event -> refresh());
    heading = new Label(bar, SWT.RIGHT);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(heading);
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    grid = new UsageGrid(halves, this::showReferences);
    references = new NodeTree(halves, Brief.COLUMNS, this::open);
    halves.setWeights(48, 52);
    background = new Background(parent, heading::setText);
    addMenu(grid.control());
    addMenu(references.control());
  }

  private void showReferences() {
    Analysis shown = analysis;
    Address address = grid.selection().map(Address::of).orElse(null);
    if (address == null) {
      background.cancel();
      heading.setText(HINT);
      references.show(List.of(), false);
      return;
    }
    background.run(
        monitor -> Hit.to(shown, address),
        hits -> {
          heading.setText(
              Hit.title(shown, address).replace("&", "&&")
                  + " has "
                  + Hit.tally(hits, "reference"));
          references.show(hits.stream().map(Brief::new).toList(), false);
        });
  }

  @Override
  protected Function<Analysis, UsageMap> request() {
    UsageMap.Space chosen = UsageMap.Space.values()[space.getSelectionIndex()];
    boolean withFreeRows = freeRows.getSelection();
    return fresh -> UsageMap.of(fresh, chosen, withFreeRows);
  }

  @Override
  protected String show(UsageMap map) {
    analysis = map.analysis();
    grid.show(map);
    showReferences();
    return map.summary();
  }

  @Override
  protected void clear() {
    grid.show(null);
    showReferences();
  }

  @Override
  protected Optional<Address> selectedAddress() {
    return references.control().isFocusControl()
        ? references.selection().flatMap(Node::address)
        : grid.selection().map(Address::of);
  }

  @Override
  public void setFocus() {
    grid.control().setFocus();
  }
}
