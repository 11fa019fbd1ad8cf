package org.s5workbench.debug.ui.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.statushandlers.StatusManager;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.model.S5Thread;
import org.s5workbench.debug.internal.model.TracedOperands;
import org.s5workbench.debug.internal.model.Tracing;
import org.s5workbench.debug.ui.internal.ViewActions;
import org.s5workbench.debug.ui.internal.history.OperandSelection;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.notation.trace.TraceFormat;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Problem;

/** The tool bar and the menu of the Trace view. */
final class TraceActions {
  private final TraceView view;
  private final TraceCanvas chart;
  private final ViewActions actions;

  TraceActions(TraceView view, TraceCanvas chart) {
    this.view = view;
    this.chart = chart;
    var menu = new MenuManager();
    actions = new ViewActions(view.getViewSite(), menu);
    BooleanSupplier filled = () -> chart.diagram.selected().isPresent();
    BooleanSupplier live = () -> view.running().isPresent();
    add("&Add Operand...", "trace-add", live, this::addOperand);
    add("Add &Inputs and Outputs", "io", live, this::addInputsAndOutputs);
    BooleanSupplier removable = () -> live.getAsBoolean() && filled.getAsBoolean();
    view.getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.DELETE.getId(),
            add("&Remove Operand", "trace-remove", removable, this::remove));
    add("Remove A&ll Operands", "", removable, this::removeAll);
    add(
        "&Clear Recording",
        "trace-clear",
        removable,
        () -> view.running().ifPresent(it -> it.tracing().clear()));
    add("Zoom I&n", "zoom-in", filled, () -> chart.zoom(0.5));
    add("Zoom &Out", "zoom-out", filled, () -> chart.zoom(2));
    add("&Show All", "zoom-all", filled, chart.diagram.axis()::showAll);
    add("&Export as VCD or CSV...", "trace-export", filled, this::export);
    chart.canvas.setMenu(menu.createContextMenu(chart.canvas));
    chart.canvas.addDisposeListener(event -> menu.dispose());
  }

  private IAction add(String name, String icon, BooleanSupplier condition, Runnable work) {
    return actions.add(
        name,
        icon,
        condition,
        () -> {
          work.run();
          chart.update();
        });
  }

  void update() {
    actions.update();
  }

  private Stream<CpuProgram> programs() {
    return view.running().stream().flatMap(it -> it.threads().stream()).map(S5Thread::program);
  }

  private void addOperand() {
    OperandSelection.project(view.getSite().getPage().getActiveEditor())
        .ifPresent(
            project ->
                TraceView.add(
                    chart.canvas.getShell(), new OperandSelection(project, Optional.empty())));
  }

  private void addInputsAndOutputs() {
    for (CpuProgram program : programs().toList()) {
      List<Variable> variables = Tracing.signalsOf(program).inputsAndOutputs();
      program.project().ifPresent(project -> TracedOperands.add(project, variables));
    }
  }

  private void remove() {
    chart
        .diagram
        .selected()
        .map(it -> it.signal())
        .ifPresent(
            signal ->
                programs()
                    .filter(program -> program.cpu() == signal.cpu())
                    .flatMap(program -> program.project().stream())
                    .forEach(project -> TracedOperands.remove(project, signal.variable())));
  }

  private void removeAll() {
    programs()
        .flatMap(program -> program.project().stream())
        .forEach(project -> TracedOperands.set(project, List.of()));
  }

  private void export() {
    Trace trace = chart.diagram.trace();
    var dialog = new FileDialog(chart.canvas.getShell(), SWT.SAVE);
    dialog.setText("Export Trace");
    dialog.setFilterNames(
        new String[] {"Value change dump (*.vcd)", "Comma-separated values (*.csv)"});
    dialog.setFilterExtensions(new String[] {"*.vcd", "*.csv"});
    dialog.setFileName("trace.vcd");
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name != null) {
      Job.create("Exporting the trace", (ICoreRunnable) monitor -> save(trace, Path.of(name)))
          .schedule();
    }
  }

  private static void save(Trace trace, Path file) {
    StatusManager user = StatusManager.getManager();
    try {
      TraceFormat format = TraceFormat.of(file);
      List<Problem> backups = OutputGuard.reading(List.of()).prepare(OutputKind.TRACE, file);
      format.save(trace, file);
      backups.forEach(it -> user.handle(Status.warning(it.toString()), StatusManager.SHOW));
    } catch (ProjectException e) {
      user.handle(Status.error(e.getMessage()), StatusManager.SHOW);
    }
  }
}
