package org.s5workbench.ui.forms.symbols;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.core.S5Projects;
import org.s5workbench.editing.symbols.SymbolMerge;
import org.s5workbench.editing.symbols.SymbolRow;
import org.s5workbench.editing.symbols.SymbolSheet;
import org.s5workbench.editing.symbols.SymbolView;
import org.s5workbench.editing.symbols.UsedOperands;
import org.s5workbench.formats.CsvFiles;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridActions;
import org.s5workbench.ui.forms.grid.ProjectPage;
import org.s5workbench.ui.forms.grid.StatusLine;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** The table of symbols. */
public final class SymbolPage extends ProjectPage {
  private final SymbolGrid model = new SymbolGrid(this::typed);
  private ViewControls controls;
  private Grid grid;
  private GridActions actions;
  private StatusLine status;
  private SymbolSheet sheet;
  private UsedOperands used;

  SymbolPage(SourceFormEditor editor) {
    super(editor, "symbols", "Symbols");
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    createHeading(S5Icon.SYMBOL.image());
    GridLayoutFactory.swtDefaults().applyTo(body);
    controls = new ViewControls(body, toolkit);
    grid =
        new Grid(
            body, getManagedForm(), SymbolGrid.COLUMNS, model, message -> status.refuse(message));
    status = new StatusLine(body, toolkit);
    grid.table().addListener(SWT.Selection, event -> describeSelection());
    controls.connect(grid, this::viewChanged);
    actions = new GridActions(grid, getEditor().getSite());
    actions.menu().add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    actions.menu().add(new Separator());
    IAction add = actions.addInsert("Add", this::add);
    IAction delete = actions.addDelete("Delete", this::delete);
    actions.addClipboard(() -> sheet.copy(selectedLines()), this::paste);
    actions
        .add("&Filter", null, controls::focusSearch)
        .setActionDefinitionId(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
    actions.menu().add(controls.sortMenu());
    actions.addForSelection("Show in &Source", null, () -> showLine(selectedLines().get(0) + 1));
    actions.menu().add(new Separator());
    IAction read =
        actions.add(
            "Import…",
            S5Icon.IMPORT.descriptor(),
            () -> transfer().chooseImport().ifPresent(this::importFrom));
    IAction write =
        actions.add(
            "Export…",
            S5Icon.EXPORT.descriptor(),
            () -> transfer().chooseExport().ifPresent(this::exportTo));
    GridActions.buttons(controls.bar(), add, delete, read, write);
    IEditorSite site = getEditor().getEditorSite();
    site.registerContextMenu(
        "#SymbolTableContext", (MenuManager) actions.menu(), site.getSelectionProvider(), false);
    grid.table()
        .addListener(
            SWT.Selection,
            event ->
                site.getSelectionProvider()
                    .setSelection(new StructuredSelection(selectedOperand().stream().toList())));
  }

  Optional<Operand> selectedOperand() {
    return grid.selection().stream().findFirst().flatMap(row -> model.row(row).address());
  }

  @Override
  public void setFocus() {
    if (grid != null) {
      grid.table().setFocus();
    }
  }

  @Override
  protected void refresh() {
    try {
      Mnemonics mnemonics = ProjectFolder.open(root()).mnemonics();
      clearFault();
      grid.table().setEnabled(true);
      boolean sameText = sheet != null && sheet.text().equals(text());
      if (lookForUses() || !sameText || sheet.mnemonics() != mnemonics) {
        if (!sameText) {
          grid.cancelInput();
        }
        read(mnemonics);
        show(sameText ? model.lines() : controls.view().lines(sheet.rows()));
      }
    } catch (ProjectException e) {
      showFault(0, e.getMessage());
      grid.table().setEnabled(false);
    }
    actions.update();
  }

  /** True if there is a newer program. With errors it has gaps, so that nothing is sure. */
  private boolean lookForUses() {
    Program program =
        S5Projects.isS5(project())
            ? S5Projects.lastProgram(project())
                .filter(compiled -> !compiled.hasErrors())
                .orElse(null)
            : null;
    if (program == (used == null ? null : used.program())) {
      return false;
    }
    used = program == null ? null : new UsedOperands(program);
    return true;
  }

  private void read(Mnemonics mnemonics) {
    sheet = new SymbolSheet(text(), mnemonics, used == null ? operand -> true : used);
  }

  private void show(List<Integer> lines) {
    model.show(sheet.rows(), lines);
    grid.refresh();
    describeSelection();
    actions.update();
  }

  private void describeSelection() {
    grid.selection().stream()
        .findFirst()
        .filter(row -> model.row(row).hasProblem())
        .ifPresentOrElse(
            row -> status.show(model.icon(row), ProblemsDialog.sentence(model.row(row).note())),
            () -> status.show(model.summary()));
  }

  private void viewChanged() {
    if (sheet != null) {
      List<Integer> selected = selectedLines();
      grid.table().deselectAll();
      show(controls.view().lines(sheet.rows()));
      selected.stream()
          .map(model.lines()::indexOf)
          .findFirst()
          .filter(row -> row >= 0)
          .ifPresent(row -> grid.select(row, row));
    }
  }

  private List<Integer> selectedLines() {
    return grid.selection().stream().map(model.lines()::get).toList();
  }

  /** Rows stay where they are while they are edited, even if the view would now sort them away. */
  private boolean change(String newText, Supplier<List<Integer>> lines) {
    boolean done = getEditor().edit(newText);
    if (done) {
      read(sheet.mnemonics());
      show(lines.get());
    }
    return done;
  }

  private void typed(SymbolRow row, int cell, String text) {
    String name = row.cells().get(SymbolRow.SYMBOL);
    boolean inUse = used != null && !name.isEmpty() && row.address().filter(used).isPresent();
    if (change(sheet.set(List.of(row.line()), cell, List.of(text)), model::lines)
        && inUse
        && cell != SymbolRow.COMMENT) {
      String effect =
          cell == SymbolRow.SYMBOL
              ? "are not changed, and need the new name"
              : "will address the new operand; absolute ones stay as they are";
      status.show(
          StatusLine.icon(Problem.Severity.WARNING),
          "Statements with -%s %s.".formatted(name, effect));
    }
  }

  /** Below the selection, or at the end. */
  private int insertionLine() {
    List<Integer> selected = selectedLines();
    return selected.isEmpty() ? sheet.rows().size() : selected.get(selected.size() - 1) + 1;
  }

  private void add() {
    int line = insertionLine();
    List<Integer> selection = grid.selection();
    int row = selection.isEmpty() ? model.rowCount() : selection.get(selection.size() - 1) + 1;
    List<Integer> lines = new ArrayList<>(model.lines());
    lines.replaceAll(old -> old >= line ? old + 1 : old);
    lines.add(row, line);
    if (change(sheet.add(line), () -> lines)) {
      grid.edit(
          row,
          SymbolGrid.FIRST_CELL
              + (sheet.rows().get(line).isSymbol() ? SymbolRow.SYMBOL : SymbolRow.OPERAND));
    }
  }

  private void delete() {
    int row = grid.selection().get(0);
    if (change(sheet.delete(selectedLines()), () -> controls.view().lines(sheet.rows()))) {
      grid.select(row, row);
    }
  }

  /** Rows with operands are merged; a single column of other text fills cells downwards. */
  private void paste(String text) {
    int cell = grid.column() - SymbolGrid.FIRST_CELL;
    boolean ontoCells =
        !text.contains("\t")
            && !grid.selection().isEmpty()
            && (cell == SymbolRow.SYMBOL || cell == SymbolRow.COMMENT);
    if (ontoCells) {
      List<Integer> below = model.lines().subList(grid.selection().get(0), model.rowCount());
      List<String> values = text.lines().toList();
      if (values.size() > below.size()) {
        status.refuse(
            "the clipboard has %d lines, but only %d rows follow"
                .formatted(values.size(), below.size()));
      } else {
        change(sheet.set(below, cell, values), model::lines);
      }
      return;
    }
    try {
      merge(
          CsvFiles.parse("clipboard", text, Optional.empty(), sheet.mnemonics()), insertionLine());
    } catch (FormatException e) {
      status.refuse(e.getMessage());
    }
  }

  private SymbolTransfer transfer() {
    return new SymbolTransfer(getSite().getShell(), this::folder);
  }

  private ProjectFolder folder() throws ProjectException {
    return ProjectFolder.open(root());
  }

  /** Adds the symbols of a SEQ, CSV or TSV file at the end. */
  public void importFrom(Path file) {
    transfer().read(file).ifPresent(read -> merge(read, sheet.rows().size()));
  }

  /** Writes the table as it is shown now, saved or not, as a SEQ or CSV file. */
  public void exportTo(Path file) {
    if (transfer().write(sheet.table(), file)) {
      status.show(StatusLine.information(), "The table is exported to " + file);
    }
  }

  private void merge(ReadResult<SymbolTable> read, int line) {
    var merge = new SymbolMerge(sheet, read.content());
    Optional<Boolean> replace = transfer().askToReplace(merge.differing());
    if (replace.isPresent()
        && change(merge.text(line, replace.get()), () -> controls.view().lines(sheet.rows()))) {
      int first = model.lines().indexOf(line);
      if (merge.added() > 0 && first >= 0) {
        grid.select(
            first, controls.view().equals(SymbolView.ALL) ? first + merge.added() - 1 : first);
      }
      String summary =
          "%s added, %d replaced, %d there already."
              .formatted(
                  ProblemsDialog.count(merge.added(), "row"),
                  replace.get() ? merge.differing() : 0,
                  merge.known());
      status.show(StatusLine.information(), summary);
      transfer().report(summary, read.problems());
    }
  }
}
