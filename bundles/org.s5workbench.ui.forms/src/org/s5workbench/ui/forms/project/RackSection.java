package org.s5workbench.ui.forms.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.IManagedForm;
import org.s5workbench.core.S5Projects;
import org.s5workbench.model.Cpu;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.Range;
import org.s5workbench.ui.Editors;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridActions;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;
import org.s5workbench.ui.forms.grid.StatusLine;

/** The CPUs of the rack, from the left. */
final class RackSection implements SettingsSection, GridModel {
  private static final List<GridColumn> COLUMNS =
      List.of(
          new GridColumn("No.", 2, false),
          new GridColumn("Project", 13, false),
          new GridColumn("CPU", 10, false));

  private final IWorkbenchPartSite site;
  private final Grid grid;
  private final GridActions actions;
  private ProjectFolder folder;

  RackSection(Composite parent, IManagedForm form, IWorkbenchPartSite site) {
    this.site = site;
    Composite client =
        SettingsSection.create(
            parent, form.getToolkit(), "CPUs", "From the left; each has a project of its own.");
    GridLayoutFactory.fillDefaults().numColumns(2).margins(FocusFrame.WIDTH, 4).applyTo(client);
    grid = new Grid(client, form, COLUMNS, this, message -> {});
    grid.table().addListener(SWT.DefaultSelection, event -> partner().ifPresent(this::open));
    actions = new GridActions(grid, site);
    SettingsSection.buttons(
        client,
        form.getToolkit(),
        actions.add("Add Partner…", null, () -> rowCount() < Rack.MAX_CPUS, this::add),
        actions.add(
            "Remove", null, () -> partner().isPresent(), () -> partner().ifPresent(cpus()::remove)),
        actions.add("Move Up", null, () -> canMove(-1), () -> move(-1)),
        actions.add("Move Down", null, () -> canMove(1), () -> move(1)));
    actions.add(
        "Open Its Settings",
        null,
        () -> partner().isPresent(),
        () -> partner().ifPresent(this::open));
  }

  @Override
  public void show(ProjectFolder shown) {
    folder = shown;
    grid.refresh();
    actions.update();
  }

  private EList<Cpu> cpus() {
    return folder.settings().getRack().getCpus();
  }

  private Optional<Cpu> partner() {
    return grid.selection().stream()
        .findFirst()
        .map(cpus()::get)
        .filter(cpu -> cpu.getFolder() != null);
  }

  private boolean canMove(int step) {
    return grid.selection().size() == 1
        && new Range(0, rowCount() - 1).contains(grid.selection().get(0) + step);
  }

  private void move(int step) {
    int row = grid.selection().get(0);
    cpus().move(row + step, row);
    grid.select(row + step, row + step);
  }

  private void add() {
    var dialog = new DirectoryDialog(site.getShell());
    dialog.setText("Project Folder of the Other CPU");
    dialog.setFilterPath(String.valueOf(folder.root().getParent()));
    String chosen = dialog.open();
    try {
      if (chosen != null) {
        cpus().add(folder.partner(Path.of(chosen)));
        grid.select(rowCount(), rowCount());
      }
    } catch (ProjectException e) {
      MessageDialog.openError(site.getShell(), "Add Partner", e.getMessage());
    }
  }

  private void open(Cpu partner) {
    try {
      Editors.open(
          site.getPage(),
          S5Projects.open(folder.folderOf(partner), null).getFile(SettingsFile.NAME),
          0);
    } catch (CoreException e) {
      MessageDialog.openError(site.getShell(), "Open Partner", e.getMessage());
    }
  }

  @Override
  public int rowCount() {
    return folder == null ? 0 : cpus().size();
  }

  @Override
  public String text(int row, int column) {
    Cpu cpu = cpus().get(row);
    return switch (column) {
      case 0 -> String.valueOf(row + 1);
      case 1 -> Objects.requireNonNullElse(cpu.getFolder(), "this project");
      default -> profile(cpu).map(CpuProfile::title).orElse("cannot be read");
    };
  }

  private Optional<CpuProfile> profile(Cpu cpu) {
    try {
      return Optional.of(
          cpu.getFolder() == null
              ? cpu.getProfile()
              : ProjectFolder.open(folder.folderOf(cpu)).cpu());
    } catch (ProjectException shownByTheCheck) {
      return Optional.empty();
    }
  }

  @Override
  public Image icon(int row) {
    return profile(cpus().get(row)).isPresent()
        ? S5Icon.PROJECT.image()
        : StatusLine.icon(Problem.Severity.WARNING);
  }
}
