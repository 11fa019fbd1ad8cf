package org.s5workbench.ui.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.analysis.Actions;
import org.s5workbench.ui.analysis.Column;
import org.s5workbench.ui.analysis.ProgramView;
import org.s5workbench.ui.analysis.Spot;
import org.s5workbench.ui.links.ProjectLinks;

/** The PLC as it was last read, against the saved program of its project. */
public final class PlcView extends ProgramView<PlcView.Shown> {
  private static final String ID = "org.s5workbench.ui.link.view";

  private final Runnable changes = this::refreshLater;

  private ProgressStrip progress;
  private TableViewer blocks;
  private Table cpu;
  private IAction onlyDifferences;
  private Shown shown;

  record Shown(
      Program program, Optional<String> link, Optional<PlcContent> plc, List<BlockRow> rows) {}

  /** Empty if it cannot be shown, and the user has been told why. */
  static Optional<PlcView> open(IWorkbenchWindow window) {
    try {
      window.getActivePage().showView(ID);
    } catch (PartInitException e) {
      MessageDialog.openError(window.getShell(), "PLC", e.getMessage());
    }
    return in(window);
  }

  static Optional<PlcView> in(IWorkbenchWindow window) {
    return window.getActivePage().findView(ID) instanceof PlcView view
        ? Optional.of(view)
        : Optional.empty();
  }

  void showProgress() {
    progress.follow();
  }

  @Override
  protected void createContent(Composite parent) {

    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    progress = new ProgressStrip(parent);
    var halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    blocks = new TableViewer(halves, SWT.MULTI | SWT.FULL_SELECTION);
    BlockRow.present(blocks);
    blocks.addOpenListener(event -> selection().stream().findFirst().ifPresent(this::open));
    cpu = new Table(halves, SWT.FULL_SELECTION);
    cpu.setHeaderVisible(true);
    Column.text("CPU", 20).addTo(cpu);
    Column.text("", 12).addTo(cpu);
    halves.setWeights(2, 1);
    addActions();
    PlcContents.addListener(changes);
    ProjectLinks.addListener(changes);
  }

  private void addActions() {
    IAction download = action("Download Blocks...", PlcIcon.DOWNLOAD, PlcCommand.DOWNLOAD);
    onlyDifferences =
        Actions.toggle(
            "Show Only Differences", PlcIcon.DIFFERENT.descriptor(), false, on -> refresh());
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(action("Read PLC", PlcIcon.READ, PlcCommand.READ));
    tools.add(action("Compare with PLC", PlcIcon.COMPARE, PlcCommand.COMPARE));
    tools.add(action("Back Up PLC...", PlcIcon.BACKUP, PlcCommand.BACK_UP));
    tools.add(download);
    tools.add(new Separator());
    tools.add(onlyDifferences);
    tools.add(action("Choose Link...", PlcIcon.LINK, PlcCommand.CHOOSE));
    addMenu(blocks.getTable(), download);
  }

  private IAction action(String label, PlcIcon icon, PlcCommand command) {
    return Actions.push(
        label, icon.descriptor(), () -> command.run(getSite().getWorkbenchWindow(), target()));
  }

  Optional<Target> target() {
    Set<BlockId> chosen = selectedBlocks();
    Optional<Predicate<CompiledBlock>> selection =
        chosen.isEmpty() ? Optional.empty() : Optional.of(block -> chosen.contains(block.id()));
    return project().map(project -> new Target(project, selection));
  }

  private Set<BlockId> selectedBlocks() {
    return selection().stream().map(BlockRow::id).collect(Collectors.toSet());
  }

  private List<BlockRow> selection() {
    return Stream.of(blocks.getStructuredSelection().toArray()).map(BlockRow.class::cast).toList();
  }

  private void open(BlockRow row) {
    switch (row.state()) {
      case DIFFERENT, OTHER_VALUES, ONLY_IN_PLC ->
          project()
              .ifPresent(
                  project ->
                      PlcComparison.ofBlock(
                          getSite().getWorkbenchWindow(),
                          project,
                          shown.plc().orElseThrow(),
                          row.id()));
      default -> shown.program().block(row.id()).map(Spot::of).ifPresent(this::open);
    }
  }

  @Override
  protected Function<Analysis, Shown> request() {
    Optional<String> link = project().flatMap(ProjectLinks::of);
    Optional<PlcContent> plc = link.flatMap(PlcContents::of);
    return analysis ->
        new Shown(
            analysis.program(),
            link,
            plc,
            plc.map(content -> BlockRow.all(analysis.program(), content)).orElse(List.of()));
  }

  @Override
  protected String show(Shown content) {
    Set<BlockId> selected = selectedBlocks();
    clear();
    shown = content;
    List<BlockRow> rows =
        content.rows().stream()
            .filter(row -> !onlyDifferences.isChecked() || row.state().isDifference())
            .toList();
    blocks.setInput(rows);
    blocks.setSelection(
        new StructuredSelection(rows.stream().filter(row -> selected.contains(row.id())).toList()));
    if (content.plc().isEmpty()) {
      return content.link().map(link -> link + " has not been read.").orElse("no link is chosen.")
          + " Use Read PLC; it changes nothing in the PLC.";
    }
    PlcContent plc = content.plc().get();
    addFact("blocks", "%d, with %d words".formatted(plc.lengths().size(), plc.words()));
    plc.doubts().forEach(doubt -> addFact("unsure", doubt));
    plc.cpu().forEach(this::addFact);
    return "%s at %s \u2013 %s".formatted(plc.link(), plc.timeText(), tally(content.rows()));
  }

  private void addFact(String name, String value) {
    new TableItem(cpu, SWT.NONE).setText(new String[] {name, value});
  }

  private static String tally(List<BlockRow> rows) {
    Map<BlockState, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(BlockRow::state, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().text())
        .collect(Collectors.joining(", "));
  }

  @Override
  protected void clear() {
    blocks.setInput(List.of());
    cpu.removeAll();
  }

  @Override
  protected Optional<Address> selectedAddress() {
    return selection().stream().findFirst().map(row -> Address.of(row.id().operand()));
  }

  @Override
  public void setFocus() {
    blocks.getTable().setFocus();
  }

  @Override
  public void dispose() {
    PlcContents.removeListener(changes);
    ProjectLinks.removeListener(changes);
    super.dispose();
  }
}
