package org.s5workbench.debug.ui.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.panel.UserAction;
import org.s5workbench.debug.internal.table.TableLine;
import org.s5workbench.debug.internal.table.TableWatch;
import org.s5workbench.debug.ui.internal.CpuPoller;
import org.s5workbench.debug.ui.internal.Cpus;
import org.s5workbench.debug.ui.internal.Icons;
import org.s5workbench.sim.Access;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.NotationException;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.forms.DocumentPage;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridActions;
import org.s5workbench.ui.links.ProjectLinks;

/** A variable table, live while its project runs. */
public final class TablePage extends DocumentPage
    implements CpuPoller.Client<Map<TableLine, TableWatch.Status>> {
  /** Makes the action for one line. */
  private interface Order {
    UserAction of(TableWatch watch, TableLine line) throws NotationException;
  }

  private final TableRows rows;
  private Grid grid;
  private GridActions actions;
  private TableWatch watch;
  private CpuPoller<Map<TableLine, TableWatch.Status>> poller;

  /** Null unless a real PLC is watched in place of the simulator. */
  private PlcWatch plc;

  TablePage(SourceFormEditor editor) {
    super(editor, "table", "Variables");
    rows = new TableRows(editor);
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(body);
    Composite bar = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .numColumns(5)
        .applyTo(bar);
    grid = new Grid(body, getManagedForm(), TableRows.COLUMNS, rows, this::complain);
    actions = new GridActions(grid, getSite());
    IAction write =
        actions.add(
            "&Write",
            Icons.descriptor("write"),
            () -> any(this::hasValue),
            () -> perform(TableWatch::write));
    IAction hold =
        actions.add(
            "&Hold",
            Icons.descriptor("hold"),
            () -> any(this::hasValue),
            () -> perform(TableWatch::hold));
    IAction release =
        actions.add(
            "&Release",
            Icons.descriptor("release"),
            () -> any(this::isHeld),
            () -> perform(TableWatch::release));
    actions.add("&Go to Last Write", null, () -> lastWrite().isPresent(), this::revealLastWrite);
    actions.menu().add(new Separator());
    IAction watchPlc =
        actions.add(
            "Watch &PLC...", Icons.descriptor("connection"), () -> plc == null, this::chooseLink);
    IAction stop =
        actions.add(
            "&Stop Watching",
            Icons.descriptor("terminate"),
            () -> plc != null,
            () -> watchPlc(Optional.empty()));
    actions.menu().add(new Separator());
    actions.addInsert("&Insert Row", this::insert);
    actions.addDelete("&Delete Rows", this::delete);
    actions.addClipboard(
        () ->
            grid.selection().stream()
                .map(row -> rows.line(row) + "\n")
                .collect(Collectors.joining()),
        text -> rows.replace(firstSelected(), firstSelected(), TableLine.allOf(text)));
    GridActions.buttons(bar, write, hold, release, watchPlc, stop);
    grid.table().addListener(SWT.Selection, event -> showState());
    grid.table()
        .addListener(
            SWT.MouseDoubleClick,
            event -> {
              if (grid.column() == TableRows.WRITER) {
                revealLastWrite();
              }
            });
    grid.table()
        .addDisposeListener(
            event -> {
              closeWatch();
              Optional.ofNullable(plc).ifPresent(PlcWatch::stop);
            });
    poller = new CpuPoller<>(grid.table(), this);
  }

  private void chooseLink() {
    ProjectLinks.choose(getSite().getShell(), getEditor().file().getProject())
        .ifPresent(link -> watchPlc(Optional.of(link)));
  }

  /** Shows the values of the PLC on this link; without one, those of the simulator again. */
  public void watchPlc(Optional<String> link) {
    Optional.ofNullable(plc).ifPresent(PlcWatch::stop);
    plc = link.map(name -> new PlcWatch(name, grid.table(), rows, this::showValues)).orElse(null);
    getManagedForm()
        .getForm()
        .setText(
            link.map(name -> "Real PLC on " + LegacyActionTools.escapeMnemonics(name))
                .orElse(getTitle()));
    grid.header(TableRows.STATUS)
        .setText(plc == null ? TableRows.COLUMNS.get(TableRows.STATUS).title() : "In the PLC");
    rows.show(Map.of());
    poller.poll();
    showValues();
  }

  private void showValues() {
    grid.refresh();
    actions.update();
    showState();
  }

  @Override
  public void setFocus() {
    if (grid != null) {
      grid.table().setFocus();
    }
  }

  public Grid grid() {
    return grid;
  }

  private boolean any(Predicate<Integer> test) {
    return rows.cpu != null && grid.selection().stream().anyMatch(test);
  }

  private boolean hasValue(int row) {
    return !rows.line(row).value().isEmpty();
  }

  private boolean isHeld(int row) {
    return rows.status(row).filter(TableWatch.Status::held).isPresent();
  }

  private int firstSelected() {
    return grid.selection().stream().findFirst().orElse(rows.lines().size());
  }

  private void insert() {
    int row = firstSelected();
    rows.replace(row, row, List.of(TableLine.BLANK));
    grid.refresh();
    grid.edit(row, TableRows.OPERAND);
  }

  /** Deleting a row releases its value, which would otherwise stay held unnoticed. */
  private void delete() {
    if (rows.cpu != null) {
      performOn(grid.selection().stream().filter(this::isHeld), TableWatch::release);
    }
    grid.selection().stream()
        .sorted(Comparator.reverseOrder())
        .forEach(row -> rows.replace(row, row + 1, List.of()));
  }

  private void perform(Order order) {
    performOn(grid.selection().stream().filter(row -> hasValue(row) || isHeld(row)), order);
  }

  /** All lines take effect at the same moment, or none if one is faulty. */
  private void performOn(Stream<Integer> chosen, Order order) {
    try {
      List<UserAction> user = new ArrayList<>();
      for (int row : chosen.filter(it -> !rows.line(it).isRemark()).toList()) {
        Optional<TableWatch.Status> lacking = rows.status(row).filter(it -> !it.readable());
        if (lacking.isPresent()) {
          throw new NotationException(lacking.get().value());
        }
        user.add(order.of(watch, rows.line(row)));
      }
      if (!user.isEmpty()) {
        Cpus.perform(rows.cpu, UserAction.all(user));
      }
    } catch (NotationException e) {
      complain(e.getMessage());
    }
  }

  private Optional<Place> lastWrite() {
    return rows.status(firstSelected()).flatMap(TableWatch.Status::writer).flatMap(Access::place);
  }

  private void revealLastWrite() {
    lastWrite().ifPresent(place -> Cpus.reveal(getSite().getPage(), rows.cpu, place));
  }

  private void complain(String reason) {
    getManagedForm().getForm().setMessage(S5Debug.sentence(reason), IMessageProvider.ERROR);
  }

  private void showState() {
    Optional.ofNullable(plc)
        .flatMap(PlcWatch::failure)
        .or(() -> rows.fault(firstSelected()))
        .ifPresentOrElse(
            this::complain,
            () -> getManagedForm().getForm().setMessage(hint(), IMessageProvider.NONE));
  }

  /** Null if there is nothing to say. */
  private String hint() {
    if (rows.lines().isEmpty()) {
      return "Type an operand or a symbol into the first row";
    }
    if (plc != null) {
      return plc.isCurrent() ? "live, read-only" : "waiting for values";
    }
    return rows.cpu == null ? "not running" : null;
  }

  @Override
  protected void refresh() {
    List<TableLine> before = rows.lines();
    rows.read();
    if (!before.equals(rows.lines())) {
      grid.cancelInput();
    }
    showValues();
  }

  @Override
  public Optional<S5Thread> choose() {
    return plc == null ? Cpus.running(getEditor().file().getProject()) : Optional.empty();
  }

  @Override
  public void follow(S5Thread cpu) {
    closeWatch();
    rows.cpu = cpu;
    watch = cpu == null ? null : new TableWatch(cpu.index(), cpu.map());
    rows.show(Map.of());
    refresh();
  }

  private void closeWatch() {
    TableWatch old = watch;
    if (old != null) {
      rows.cpu.queue().post(rack -> old.close());
    }
  }

  @Override
  public RackQueue.Request<Map<TableLine, TableWatch.Status>> reader(S5Thread cpu) {
    TableWatch asked = watch;
    List<TableLine> lines = rows.lines();
    return rack -> asked.read(rack, lines);
  }

  @Override
  public void show(Map<TableLine, TableWatch.Status> statuses) {
    Optional<String> fault = rows.fault(firstSelected());
    if (rows.show(statuses)) {
      grid.refresh();
      actions.update();
    }
    if (!fault.equals(rows.fault(firstSelected()))) {
      showState();
    }
  }
}
