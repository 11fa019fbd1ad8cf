package org.s5workbench.ui.forms.project;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.IManagedForm;
import org.s5workbench.core.S5Projects;
import org.s5workbench.editing.settings.SettingsCheck;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.ui.Editors;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;
import org.s5workbench.ui.forms.grid.StatusLine;
import org.s5workbench.ui.wizards.ProblemsDialog;

/**
 * Lists what does not fit the settings, before they are saved. The check runs in the background.
 */
final class CheckSection implements GridModel {
  private static final List<GridColumn> COLUMNS =
      List.of(new GridColumn("Place", 16, false), new GridColumn("Problem", 40, false));

  private final Supplier<IProject> project;
  private final Grid grid;
  private final StatusLine status;
  private final StlCompiler compiler = new StlCompiler();
  private final Display display;
  private SettingsCheck check = new SettingsCheck(null, List.of(), 0);
  private Job job;

  CheckSection(
      Composite parent, IManagedForm form, IWorkbenchPartSite site, Supplier<IProject> project) {
    this.project = project;
    display = parent.getDisplay();
    Composite client = SettingsSection.create(parent, form.getToolkit(), "What Does Not Fit", "");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(client.getParent());
    status = new StatusLine(client, form.getToolkit());
    grid = new Grid(client, form, COLUMNS, this, status::refuse);
    grid.table().addListener(SWT.DefaultSelection, event -> open(site.getPage()));
    grid.table().addListener(SWT.Dispose, event -> cancel());
  }

  private void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  void start(ProjectFolder folder) {
    cancel();
    status.show("Checking…");
    IProject checked = project.get();
    job =
        Job.createSystem(
            "Checking the settings",
            (IProgressMonitor monitor) -> {
              run(checked, folder, monitor);
            });
    job.schedule();
  }

  private void run(IProject checked, ProjectFolder folder, IProgressMonitor monitor) {
    try {
      SubMonitor progress = SubMonitor.convert(monitor);
      Program program =
          LoadedProgram.load(folder).compile(compiler, source -> progress.checkCanceled());
      SettingsCheck result = SettingsCheck.of(program, savedProblems(checked, program));
      publish(monitor, () -> show(result));
    } catch (ProjectException e) {
      publish(monitor, () -> status.refuse(e.getMessage()));
    }
  }

  /** If the saved settings cannot be read, nothing counts as new. */
  private static List<Problem> savedProblems(IProject checked, Program unsaved) {
    try {
      return S5Projects.program(checked).problems();
    } catch (ProjectException unreadable) {
      return unsaved.problems();
    }
  }

  private void publish(IProgressMonitor monitor, Runnable update) {
    if (!monitor.isCanceled() && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!grid.table().isDisposed()) {
              update.run();
            }
          });
    }
  }

  private void show(SettingsCheck result) {
    check = result;
    grid.refresh();
    status.show(check.summary());
  }

  private void open(IWorkbenchPage page) {
    for (int row : grid.selection()) {
      Problem problem = check.problems().get(row);
      S5Projects.fileOf(project.get(), problem.file())
          .ifPresent(file -> Editors.open(page, file, problem.line()));
    }
  }

  @Override
  public int rowCount() {
    return check.problems().size();
  }

  @Override
  public String text(int row, int column) {
    Problem problem = check.problems().get(row);
    return column == 0 ? ProblemsDialog.place(problem) : problem.message();
  }

  @Override
  public Image icon(int row) {
    return StatusLine.icon(check.problems().get(row).severity());
  }

  @Override
  public boolean isFaint(int row) {
    return check.brought() > 0 && row >= check.brought();
  }
}
