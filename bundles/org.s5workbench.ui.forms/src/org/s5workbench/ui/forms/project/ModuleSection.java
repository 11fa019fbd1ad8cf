package org.s5workbench.ui.forms.project;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.forms.IManagedForm;
import org.s5workbench.editing.settings.ModuleRuns;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Range;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.forms.grid.Choice;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridActions;
import org.s5workbench.ui.forms.grid.GridColumn;
import org.s5workbench.ui.forms.grid.GridModel;
import org.s5workbench.ui.forms.grid.StatusLine;

/** The I/O modules and their addresses. */
final class ModuleSection implements SettingsSection, GridModel {
  private static final List<GridColumn> COLUMNS =
      List.of(
          new GridColumn("Kind", 13, true),
          new GridColumn("First", 3, true),
          new GridColumn("Last", 3, true));
  private static final int KIND = 0;
  private static final int FIRST = 1;
  private static final Map<Area, String> KINDS =
      Map.of(Area.IB, "Inputs", Area.QB, "Outputs", Area.PY, "P area", Area.OY, "O area");

  private final Grid grid;
  private final GridActions actions;
  private final StatusLine status;
  private ProjectFolder folder;

  ModuleSection(Composite parent, IManagedForm form, IWorkbenchPartSite site) {
    Composite client =
        SettingsSection.create(
            parent,
            form.getToolkit(),
            "I/O Modules",
            "The bytes that answer, in checks and simulations.");
    GridLayoutFactory.fillDefaults().numColumns(2).margins(FocusFrame.WIDTH, 4).applyTo(client);
    ((GridData) client.getParent().getLayoutData()).grabExcessVerticalSpace = true;
    grid = new Grid(client, form, COLUMNS, this, this::refuse);
    actions = new GridActions(grid, site);
    SettingsSection.buttons(
        client,
        form.getToolkit(),
        actions.addInsert("Add", this::add),
        actions.addDelete("Delete", () -> change(ModuleRuns.remove(modules(), grid.selection()))));
    status = new StatusLine(client, form.getToolkit());
    status.span(2);
    grid.table().addListener(SWT.Selection, event -> describe());
  }

  private void refuse(String message) {
    status.refuse(message);
  }

  @Override
  public void show(ProjectFolder shown) {
    if (folder != shown) {
      grid.cancelInput();
    }
    folder = shown;
    grid.refresh();
    actions.update();
    describe();
  }

  private void describe() {
    String none =
        folder.settings().getRack().getCpus().size() > 1
            ? "With none here, those of a partner hold."
            : "With none given, every address answers.";
    status.show(modules() == null ? none : "No other address answers.");
  }

  private Modules modules() {
    return folder.settings().getRack().getModules();
  }

  private void change(Modules modules) {
    folder.settings().getRack().setModules(modules);
  }

  private void add() {
    int row = grid.selection().stream().findFirst().orElse(rowCount() - 1);
    change(ModuleRuns.addAfter(modules(), row));
    grid.table().setFocus();
    grid.select(row + 1, row + 1);
  }

  @Override
  public int rowCount() {
    return folder == null ? 0 : ModuleRuns.of(modules()).size();
  }

  @Override
  public String text(int row, int column) {
    Modules.Run run = modules().runs().get(row);
    return column == KIND
        ? label(run.area())
        : String.valueOf(column == FIRST ? run.bytes().first() : run.bytes().last());
  }

  private String label(Area area) {
    return area.letters(folder.mnemonics()) + " – " + KINDS.get(area);
  }

  @Override
  public void set(int row, int column, String text) throws NotationException {
    Modules.Run run = modules().runs().get(row);
    int first = run.bytes().first();
    Modules.Run changed =
        switch (column) {
          case KIND -> new Modules.Run(kind(text), run.bytes());
          case FIRST -> ModuleRuns.startingAt(run, ModuleRuns.parseByte(text, 0));
          default ->
              new Modules.Run(run.area(), new Range(first, ModuleRuns.parseByte(text, first)));
        };
    change(ModuleRuns.replace(modules(), row, changed));
  }

  private Area kind(String text) throws NotationException {
    String letters =
        Modules.AREAS.stream()
            .map(area -> area.letters(folder.mnemonics()))
            .collect(Collectors.joining(", "));
    return Area.ofLetters(text.strip().split(" ")[0], folder.mnemonics())
        .filter(Modules.AREAS::contains)
        .orElseThrow(() -> new NotationException("the kinds are " + letters));
  }

  @Override
  public List<IAction> choices(int row, int column) {
    Modules.Run run = modules().runs().get(row);
    return Modules.AREAS.stream()
        .filter(area -> column == KIND)
        .<IAction>map(
            area ->
                new Choice(
                    label(area),
                    area == run.area(),
                    () ->
                        change(
                            ModuleRuns.replace(
                                modules(), row, new Modules.Run(area, run.bytes())))))
        .toList();
  }
}
