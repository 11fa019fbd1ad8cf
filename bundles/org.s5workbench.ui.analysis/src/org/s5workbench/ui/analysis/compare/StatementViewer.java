package org.s5workbench.ui.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.CompareViewerPane;
import org.eclipse.compare.INavigatable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.s5workbench.analysis.comparison.BlockDifference;
import org.s5workbench.core.S5Projects;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.ui.analysis.Actions;
import org.s5workbench.ui.analysis.AnalysisIcon;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.Spot;

/**
 * The statements of a block side by side. The text viewer of the compare editor would align the
 * texts anew, and so mark every change of layout or language.
 */
final class StatementViewer extends Viewer implements INavigatable {
  private static final int COLUMNS_OF_A_SIDE = 3;
  private static final int ROWS_ABOVE = 3;
  private static final RGB CHANGED = new RGB(240, 180, 30);
  private static final RGB LEFT_ONLY = new RGB(230, 70, 60);
  private static final RGB RIGHT_ONLY = new RGB(60, 180, 80);

  private final Composite frame;
  private final Table table;
  private BlockNode block;
  private List<BlockDifference.Row> rows = List.of();

  StatementViewer(Composite parent, Differences sides, IWorkbenchPage page) {
    frame = new Composite(parent, SWT.NONE);
    frame.setData(CompareUI.COMPARE_VIEWER_TITLE, "Machine Code");
    frame.setData(NAVIGATOR_PROPERTY, this);
    var layout = new TableColumnLayout();
    frame.setLayout(layout);
    table = new Table(frame, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    for (Differences.Side side : List.of(sides.left(), sides.right())) {
      for (Column number : List.of(Column.text("Segment", 11), Column.text("Line", 7))) {
        TableColumn column = number.addTo(table);
        layout.setColumnData(column, new ColumnPixelData(column.getWidth()));
      }
      layout.setColumnData(Column.text(side.name(), 1).addTo(table), new ColumnWeightData(1));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    table.addListener(SWT.MouseDoubleClick, event -> open(page, event));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR && table.getSelectionIndex() >= 0) {
            BlockDifference.Row row = rows.get(table.getSelectionIndex());
            open(page, row, row.left().isPresent());
          }
        });
    ToolBarManager tools = CompareViewerPane.getToolBarManager(parent);
    tools.removeAll();
    tools.add(
        Actions.push(
            "Next Difference", AnalysisIcon.NEXT.descriptor(), () -> selectChange(NEXT_CHANGE)));
    tools.add(
        Actions.push(
            "Previous Difference",
            AnalysisIcon.PREVIOUS.descriptor(),
            () -> selectChange(PREVIOUS_CHANGE)));
    tools.update(true);
  }

  private void fill(TableItem item, BlockDifference.Row row) {
    fill(item, 0, row.left());
    fill(item, COLUMNS_OF_A_SIDE, row.right());
    if (row.differs()) {
      RGB tint = row.left().isEmpty() ? RIGHT_ONLY : row.right().isEmpty() ? LEFT_ONLY : CHANGED;
      item.setBackground(new Color(blend(tint, table.getBackground().getRGB())));
    }
  }

  private static RGB blend(RGB tint, RGB ground) {
    return new RGB(
        (tint.red + 3 * ground.red) / 4,
        (tint.green + 3 * ground.green) / 4,
        (tint.blue + 3 * ground.blue) / 4);
  }

  private static void fill(TableItem item, int first, Optional<BlockDifference.Line> side) {
    side.ifPresent(
        line -> {
          item.setText(first, line.segment() == 0 ? "" : String.valueOf(line.segment()));
          item.setText(first + 1, String.valueOf(line.place().line()));
          item.setText(first + 2, line.text());
          item.setFont(first + 2, JFaceResources.getTextFont());
        });
  }

  /** True if there is no further difference in this block. */
  @Override
  public boolean selectChange(int which) {
    OptionalInt found = find(which);
    found.ifPresent(
        index -> {
          table.setSelection(index);
          table.setTopIndex(Math.max(0, index - ROWS_ABOVE));
        });
    return found.isEmpty();
  }

  @Override
  public boolean hasChange(int which) {
    return find(which).isPresent();
  }

  @Override
  public boolean openSelectedChange() {
    return false;
  }

  private OptionalInt find(int which) {
    int selected = table.getSelectionIndex();
    IntStream starts = IntStream.range(0, rows.size()).filter(this::startsDifference);
    return switch (which) {
      case NEXT_CHANGE -> starts.filter(index -> index > selected).min();
      case PREVIOUS_CHANGE -> starts.filter(index -> index < selected).max();
      case LAST_CHANGE -> starts.max();
      default -> starts.min();
    };
  }

  private boolean startsDifference(int index) {
    return rows.get(index).differs() && (index == 0 || !rows.get(index - 1).differs());
  }

  private void open(IWorkbenchPage page, Event click) {
    TableItem item = table.getItem(new Point(click.x, click.y));
    if (item != null) {
      open(page, rows.get(table.indexOf(item)), click.x < item.getBounds(COLUMNS_OF_A_SIDE).x);
    }
  }

  private void open(IWorkbenchPage page, BlockDifference.Row row, boolean left) {
    Optional<CompiledBlock> side = left ? block.difference().left() : block.difference().right();
    (left ? row.left() : row.right())
        .map(line -> new Spot(side.orElseThrow().source(), line.place()))
        .ifPresent(spot -> S5Projects.all().forEach(project -> spot.open(page, project)));
  }

  @Override
  public void setInput(Object input) {
    block = input instanceof BlockNode node ? node : null;
    rows = block == null ? List.of() : block.rows();
    refresh();
    table.setTopIndex(Math.max(0, find(FIRST_CHANGE).orElse(0) - ROWS_ABOVE));
  }

  @Override
  public Object getInput() {
    return block;
  }

  @Override
  public void refresh() {
    table.removeAll();
    table.setItemCount(rows.size());
  }

  @Override
  public Control getControl() {
    return frame;
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection, boolean reveal) {
    // The compare editor selects blocks, never statements.
  }
}
