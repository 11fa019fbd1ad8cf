package org.s5workbench.ui.forms.symbols;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.formats.CodePageHint;
import org.s5workbench.formats.FormatException;
import org.s5workbench.formats.ReadResult;
import org.s5workbench.formats.SymbolFiles;
import org.s5workbench.model.SymbolTable;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.UserFiles;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.wizards.ProblemsDialog;

/** The dialogs and files of importing and exporting symbols. */
record SymbolTransfer(Shell shell, Settings settings) {
  private static final String TITLE = "Symbols";

  /** The kinds of file that can be written, in the order of their buttons. */
  private enum Kind {
    XLSX("Excel workbook (XLSX)", "*.xlsx"),
    CSV("Spreadsheet (CSV)", "*.csv"),
    SEQ("STEP 5 symbol list (SEQ)", "*.SEQ;*.seq");

    final String title;
    final String patterns;

    Kind(String title, String patterns) {
      this.title = title;
      this.patterns = patterns;
    }
  }

  /** Reads the project's settings when they are needed. */
  interface Settings {
    ProjectFolder open() throws ProjectException;
  }

  Optional<Path> chooseImport() {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Import Symbols");
    dialog.setFilterNames(new String[] {"Symbol lists (SEQ, CSV, TSV, XLSX)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.SEQ;*.seq;*.CSV;*.csv;*.tsv;*.XLSX;*.xlsx", "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  Optional<Path> chooseExport() {
    try {
      ProjectFolder folder = settings.open();
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              shell,
              "Export Symbols",
              "Which kind of file is it to be?",
              SWT.NONE,
              "&XLSX for Excel",
              "&CSV for a Spreadsheet",
              "&SEQ for STEP 5",
              IDialogConstants.CANCEL_LABEL);
      if (answer < 0 || answer >= Kind.values().length) {
        return Optional.empty();
      }
      Kind kind = Kind.values()[answer];
      var dialog = new FileDialog(shell, SWT.SAVE);
      dialog.setText("Export Symbols");
      dialog.setOverwrite(true);
      dialog.setFilterNames(new String[] {kind.title});
      dialog.setFilterExtensions(new String[] {kind.patterns});
      dialog.setFileName(
          kind == Kind.SEQ
              ? Exporter.symbolFileName(folder)
              : folder.settings().getName() + kind.patterns.substring(1));
      return Optional.ofNullable(dialog.open()).map(Path::of);
    } catch (ProjectException e) {
      return fail(e);
    }
  }

  Optional<ReadResult<SymbolTable>> read(Path file) {
    try {
      ProjectFolder folder = settings.open();
      CodePageHint hint = CodePageHint.of(folder.settings().getCodePage());
      ReadResult<SymbolFiles.Content> read =
          SymbolFiles.read(
              file.toString(), UserFiles.read(file), hint, Optional.empty(), folder.mnemonics());
      return Optional.of(new ReadResult<>(read.content().table(), read.problems()));
    } catch (ProjectException | FormatException e) {
      return fail(e);
    }
  }

  boolean write(SymbolTable table, Path file) {
    try {
      if (!file.toString().matches("(?i).*\\.(xlsx|csv|seq)")) {
        throw new ProjectException(
            file + ": the name must end in .xlsx, .csv or .SEQ, which decides the kind of file");
      }
      report("The table is exported.", Exporter.writeSymbols(settings.open(), table, file));
      return true;
    } catch (ProjectException e) {
      return fail(e).isPresent();
    }
  }

  /** Empty if the user cancels. */
  Optional<Boolean> askToReplace(int differing) {
    if (differing == 0) {
      return Optional.of(false);
    }
    String question =
        "The table has another symbol or comment for "
            + ProblemsDialog.count(differing, "operand")
            + ". Which is to hold?";
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            shell,
            TITLE,
            question,
            SWT.NONE,
            "&Replace",
            "&Keep the Table's",
            IDialogConstants.CANCEL_LABEL);
    return answer == 0 || answer == 1 ? Optional.of(answer == 0) : Optional.empty();
  }

  void report(String summary, List<Problem> problems) {
    if (!problems.isEmpty()) {
      new ProblemsDialog(shell, TITLE, summary, problems).open();
    }
  }

  private <T> Optional<T> fail(Exception e) {
    MessageDialog.openError(shell, TITLE, e.getMessage());
    return Optional.empty();
  }
}
