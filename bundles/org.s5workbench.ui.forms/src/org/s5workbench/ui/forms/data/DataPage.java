package org.s5workbench.ui.forms.data;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.s5workbench.editing.data.DataEdit;
import org.s5workbench.editing.data.DataFault;
import org.s5workbench.editing.data.DataLine;
import org.s5workbench.editing.data.DataSheet;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Range;
import org.s5workbench.ui.FocusFrame;
import org.s5workbench.ui.S5Icon;
import org.s5workbench.ui.forms.SourceFormEditor;
import org.s5workbench.ui.forms.grid.Grid;
import org.s5workbench.ui.forms.grid.GridActions;
import org.s5workbench.ui.forms.grid.ProjectPage;
import org.s5workbench.ui.forms.grid.StatusLine;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** The table of a data block's words. */
final class DataPage extends ProjectPage {
  private static final int MOST_MOVES_NAMED = 8;

  private final DataGrid model = new DataGrid(this);
  private Grid grid;
  private GridActions actions;
  private StatusLine status;
  private DataSheet sheet;
  private int mostWords;

  DataPage(SourceFormEditor editor) {
    super(editor, "words", "Words");
  }

  @Override
  protected void createBody(Composite body, FormToolkit toolkit) {
    createHeading(S5Icon.DB.image());
    GridLayoutFactory.swtDefaults().applyTo(body);
    Composite bar = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults()
        .margins(FocusFrame.WIDTH, FocusFrame.WIDTH)
        .numColumns(3)
        .applyTo(bar);
    grid =
        new Grid(
            body, getManagedForm(), DataGrid.COLUMNS, model, message -> status.refuse(message));
    status = new StatusLine(body, toolkit);
    grid.table().addListener(SWT.Selection, event -> describeSelection());
    actions = new GridActions(grid, getEditor().getSite());
    IAction insert = actions.addInsert("Insert", this::insert);
    IAction delete = actions.addDelete("Delete", this::delete);
    IAction fill = actions.add("Fill to Length…", null, this::fill);
    var formats = new MenuManager("&Format");
    formats.setRemoveAllWhenShown(true);
    formats.addMenuListener(
        menu ->
            grid.selection().stream()
                .limit(1)
                .flatMap(row -> model.choices(row, DataGrid.FORMAT).stream())
                .forEach(menu::add));
    actions.menu().add(formats);
    actions.addClipboard(this::copy, this::paste);
    actions.addForSelection(
        "Show in &Source", null, () -> showLine(sheet.line(grid.selection().get(0))));
    GridActions.buttons(bar, insert, delete, fill);
  }

  @Override
  public void setFocus() {
    if (grid != null) {
      grid.table().setFocus();
    }
  }

  /** Null while the listing cannot be shown. */
  DataSheet sheet() {
    return sheet;
  }

  @Override
  protected void refresh() {
    try {
      ProjectFolder folder = ProjectFolder.open(root());
      CodePage codePage = folder.settings().getCodePage();
      mostWords = folder.cpu().maxBlockWords(BlockType.DB) - BinaryBlock.HEADER_WORDS;
      if (sheet == null
          || !sheet.text().equals(text())
          || sheet.mnemonics() != folder.mnemonics()
          || sheet.codePage() != codePage) {
        grid.cancelInput();
        show(new DataSheet(text(), folder.mnemonics(), codePage));
      }
    } catch (ProjectException e) {
      showNothing(0, e.getMessage());
    } catch (DataFault e) {
      showNothing(e.line(), e.getMessage());
    }
  }

  private void show(DataSheet newSheet) {
    sheet = newSheet;
    clearFault();
    form().setImage((sheet.block().startsWith("DX") ? S5Icon.DX : S5Icon.DB).image());
    form().setText((sheet.block() + "  " + sheet.title()).strip().replace("&", "&&"));
    grid.table().setEnabled(true);
    grid.refresh();
    describeSelection();
    actions.update();
  }

  private void showNothing(int line, String message) {
    grid.cancelInput();
    sheet = null;
    showFault(line, message);
    grid.table().setEnabled(false);
    grid.refresh();
    status.show("The table is shown again when the source is corrected.");
    actions.update();
  }

  private void describeSelection() {
    DataLine line = grid.selection().stream().findFirst().map(sheet.rows()::get).orElse(null);
    String length = ProblemsDialog.count(sheet.length(), "word");
    if (line == null) {
      status.show(length);
    } else if (line.fault().isEmpty()) {
      String allowed =
          line.format() == ConstantFormat.KS ? "two characters a word" : line.format().allowed();
      status.show(
          "%s. %s takes %s.".formatted(length, line.format().letters(sheet.mnemonics()), allowed));
    } else {
      status.refuse(line.fault());
    }
  }

  void apply(DataEdit edit) throws NotationException {
    try {
      var changed = new DataSheet(edit.text(), sheet.mnemonics(), sheet.codePage());
      if (changed.length() > Math.max(mostWords, sheet.length())) {
        throw new NotationException("a data block of this CPU has at most " + mostWords + " words");
      }
      if (getEditor().edit(changed.text())) {
        show(changed);
      }
    } catch (DataFault e) {
      throw new NotationException(e.getMessage());
    }
  }

  private interface Change {
    DataEdit make(DataEdit edit) throws NotationException;
  }

  /** Asks first if words would move, since statements address them by number. */
  private boolean attempt(String title, Change change) {
    try {
      DataEdit edit = change.make(new DataEdit(sheet));
      List<String> moves = edit.moves();
      if (!moves.isEmpty()
          && !MessageDialog.openConfirm(getSite().getShell(), title, explain(moves))) {
        return false;
      }
      apply(edit);
      return true;
    } catch (NotationException e) {
      status.refuse(e.getMessage());
      return false;
    }
  }

  private static String explain(List<String> moves) {
    return moves.stream().limit(MOST_MOVES_NAMED).collect(Collectors.joining(".\n", "", ".\n"))
        + (moves.size() > MOST_MOVES_NAMED ? "The words below move too.\n" : "")
        + "\nStatements and symbols that address these words are not changed.";
  }

  void setFormat(ConstantFormat format) {
    int row = grid.selection().get(0);
    int rows = sheet.rows().size();
    if (attempt("Format", edit -> edit.setFormat(grid.selection(), format))
        && sheet.rows().size() != rows) {
      grid.select(row, row);
    }
  }

  /** As many words as rows are selected, in front of the first; else one at the end. */
  private void insert() {
    List<Integer> selected = grid.selection();
    int row = selected.isEmpty() ? model.rowCount() : selected.get(0);
    if (attempt("Insert Words", edit -> edit.insert(row, Math.max(1, selected.size())))) {
      grid.select(row, row);
    }
  }

  private void delete() {
    int row = grid.selection().get(0);
    if (attempt("Delete Words", edit -> edit.delete(grid.selection()))) {
      grid.select(row, row);
    }
  }

  private void fill() {
    var range = new Range(sheet.length() + 1, mostWords);
    IInputValidator validator =
        text ->
            text.strip().matches("\\d{1,5}") && range.contains(Integer.parseInt(text.strip()))
                ? null
                : "Allowed is " + range + ".";
    var dialog =
        new InputDialog(
            getSite().getShell(),
            "Fill to Length",
            "Add zero words until the block has this many words:",
            String.valueOf(range.first()),
            validator);
    if (range.first() > range.last()) {
      status.refuse("the block is as long as this CPU allows");
    } else if (dialog.open() == Window.OK
        && attempt(
            "Fill to Length", edit -> edit.fill(Integer.parseInt(dialog.getValue().strip())))) {
      grid.select(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }
  }

  /** The current column of the selected rows, which Paste takes again. */
  private String copy() {
    return grid.selection().stream()
        .map(row -> model.text(row, grid.column()))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** Fills the current column downwards, with all of the lines or none. */
  private void paste(String text) {
    List<String> values = text.lines().toList();
    int first = grid.selection().stream().findFirst().orElse(model.rowCount());
    if (first + values.size() > model.rowCount()
        || text.contains("\t")
        || !DataGrid.COLUMNS.get(grid.column()).editable()) {
      status.refuse(
          "paste one column onto formats, values or comments, with a row for each of its lines");
      return;
    }
    attempt(
        "Paste",
        edit -> {
          for (int index = 0; index < values.size(); index++) {
            model.set(edit, first + index, grid.column(), values.get(index));
          }
          return edit;
        });
  }
}
