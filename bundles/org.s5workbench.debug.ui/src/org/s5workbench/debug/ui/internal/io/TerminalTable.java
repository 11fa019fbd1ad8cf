package org.s5workbench.debug.ui.internal.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.HeldValues;
import org.s5workbench.debug.internal.inspect.IoSnapshot;
import org.s5workbench.debug.internal.inspect.Reading;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.Analog;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.debug.ui.internal.FormatMenu;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.sim.Mode;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.FocusFrame;

/** The inputs, or the outputs, with their values, symbols and comments. */
final class TerminalTable {
  private final boolean ofInputs;
  private final TableViewer viewer;
  private final TableViewerColumn valueColumn;
  private final Map<Cell, Reading> values = new HashMap<>();
  private final MenuManager menu = ViewActions.menu(null, this::addFormats);
  private S5Thread cpu;
  private Set<Cell> unplugged = Set.of();
  private HeldValues held = new HeldValues(Map.of());
  private Program program;
  private boolean stopped;
  private Cell.Terminal awaited;
  private List<String> filterWords = List.of();

  TerminalTable(Composite parent, boolean ofInputs) {
    this.ofInputs = ofInputs;
    var holder = new Composite(FocusFrame.room(parent), SWT.NONE);
    var layout = new TableColumnLayout();
    holder.setLayout(layout);
    viewer = new TableViewer(holder, SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER);
    viewer.getTable().setHeaderVisible(true);
    FocusFrame.around(viewer.getTable(), holder);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    column(
        layout, ofInputs ? "Input" : "Output", new ColumnPixelData(90), this::address, this::image);
    valueColumn = column(layout, "Value", new ColumnPixelData(76), this::value, cell -> null);
    column(layout, "Symbol", new ColumnWeightData(2, 60), this::symbol, cell -> null);
    column(layout, "Comment", new ColumnWeightData(3, 60), this::comment, cell -> null);
    viewer.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer unused, Object all, Object element) {
            return matches((Cell.Terminal) element);
          }
        });

    viewer.getTable().setMenu(menu.createContextMenu(viewer.getTable()));
  }

  private void addFormats(IMenuManager shown) {
    selected()
        .flatMap(this::reading)
        .flatMap(it -> FormatMenu.of(cpu.target(), List.of(it)))
        .ifPresent(shown::add);
  }

  private TableViewerColumn column(
      TableColumnLayout layout,
      String title,
      ColumnLayoutData width,
      Function<Cell.Terminal, String> text,
      Function<Cell.Terminal, Image> image) {
    var column = new TableViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(title);
    layout.setColumnData(column.getColumn(), width);
    column.setLabelProvider(
        ColumnLabelProvider.createTextImageProvider(
            cell -> text.apply((Cell.Terminal) cell), cell -> image.apply((Cell.Terminal) cell)));
    return column;
  }

  private String address(Cell.Terminal cell) {
    return cell.operand().format(map().mnemonics());
  }

  String value(Cell.Terminal cell) {
    return reading(cell).map(cpu.target().display()::show).orElse("");
  }

  private String symbol(Cell.Terminal cell) {
    return map().program().symbols().nameOf(cell.operand()).orElse("");
  }

  private String comment(Cell.Terminal cell) {
    String state =
        reading(cell)
            .filter(it -> Analog.isLikely(cell))
            .map(it -> Analog.of(cell).percent(it.value()) + "   ")
            .orElse("");
    return (held.covers(cell) ? "held   " : "")
        + (isPlugged(cell) ? state : "unplugged   ")
        + map().comment(cell.operand());
  }

  private Image image(Cell.Terminal cell) {
    if (!isPlugged(cell)) {
      return Icons.image("unplugged");
    } else if (held.covers(cell)) {
      return Icons.image("hold");
    } else if (cell.bits() > 1) {
      return Icons.image("word");
    }
    boolean on = reading(cell).filter(it -> it.value() != 0).isPresent();
    return Icons.image((ofInputs ? "switch" : "lamp") + (on ? "-on" : "-off"));
  }

  Optional<Reading> reading(Cell.Terminal cell) {
    return Optional.ofNullable(values.get(cell));
  }

  /** {@code I 1.0} and {@code i1.0} find the same; other words may stand anywhere. */
  private boolean matches(Cell.Terminal cell) {
    String address = address(cell).replace(" ", "").toLowerCase(Locale.ROOT);
    String names = (symbol(cell) + " " + comment(cell)).toLowerCase(Locale.ROOT);
    String compact = String.join("", filterWords);
    return address.contains(compact)
        || !compact.matches("[a-z]{1,2}\\d+\\.\\d*")
            && filterWords.stream().allMatch(names::contains);
  }

  void filter(String text) {
    filterWords = List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    viewer.refresh();
  }

  /** {@code null} empties the table. */
  void setCpu(S5Thread newCpu) {
    viewer.cancelEditing();
    viewer.setInput(List.of());
    cpu = newCpu;
    values.clear();
  }

  /** Repaints only the rows that look different now. */
  void show(IoSnapshot snapshot) {
    stopped = snapshot.mode() == Mode.STOP;
    List<Cell.Terminal> terminals = IoSnapshot.terminals(snapshot.points(), ofInputs);
    if (!terminals.equals(viewer.getInput())
        || !unplugged.equals(snapshot.unplugged())
        || !held.equals(snapshot.held())
        || program != map().program()) {
      unplugged = snapshot.unplugged();
      held = snapshot.held();
      // A transfer may bring other symbols and comments.
      program = map().program();
      viewer.setInput(terminals);
    }
    if (awaited != null && terminals.contains(awaited)) {
      viewer.setSelection(new StructuredSelection(awaited), true);
      awaited = null;
    }
    for (Reading read : snapshot.values().values()) {
      Reading now = read.in(cpu.target().display().formatOf(read));
      if (!now.equals(values.put(now.cell(), now))) {
        viewer.update(now.cell(), null);
        // GTK may leave the old text standing.
        viewer.getTable().redraw();
      }
    }
  }

  void revealWhenListed(Operand operand) {
    awaited = new Cell.Terminal(operand, ofInputs);
  }

  /** False if it has no rows. */
  boolean focus() {
    selectAnyRow();
    return selected().isPresent() && viewer.getTable().setFocus();
  }

  private void selectAnyRow() {
    if (selected().isEmpty() && viewer.getElementAt(0) != null) {
      viewer.setSelection(new StructuredSelection(viewer.getElementAt(0)), true);
    }
  }

  Optional<Cell.Terminal> selected() {
    return Optional.ofNullable((Cell.Terminal) viewer.getStructuredSelection().getFirstElement());
  }

  S5Thread cpu() {
    return cpu;
  }

  ProgramMap map() {
    return cpu.map();
  }

  boolean isPlugged(Cell.Terminal terminal) {
    return !unplugged.contains(terminal);
  }

  boolean canSet(Cell.Terminal terminal) {
    return terminal.isInput() || stopped;
  }

  TableViewer viewer() {
    return viewer;
  }

  TableViewerColumn valueColumn() {
    return valueColumn;
  }

  MenuManager menu() {
    return menu;
  }
}
