package org.s5workbench.ui.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.ui.links.LinkChooser;
import org.s5workbench.ui.links.PlcDialog;

/** Asks which PLC to read, and into which file. */
final class BackupDialog extends PlcDialog {
  private Backup backup;
  private LinkChooser chooser;
  private BackupField field;

  BackupDialog(Shell shell, Backup proposal) {
    super(shell, Backup.TITLE, "Reads all blocks into an S5D file. It changes nothing in the PLC.");
    backup = proposal;
  }

  Backup backup() {
    return backup;
  }

  @Override
  protected void createFields(Composite form) {
    chooser = new LinkChooser(form, backup.link(), this::check);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(chooser.control());
    field = new BackupField(form, "&File:", backup.file(), this::check);
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "&Back Up", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected Optional<String> objection() {
    return chooser.objection().or(field::objection);
  }

  @Override
  protected void okPressed() {
    Path file = field.file().orElseThrow();
    boolean replace = Files.exists(file);
    if (!replace || mayReplace(file)) {
      backup = new Backup(chooser.link(), file, replace);
      super.okPressed();
    }
  }

  private boolean mayReplace(Path file) {
    String question =
        file
            + " exists. It may hold comments, labels and data formats, which a PLC lacks. Replace it?";
    return new MessageDialog(
                getShell(),
                Backup.TITLE,
                null,
                question,
                MessageDialog.WARNING,
                1,
                "&Replace",
                "&Keep It")
            .open()
        == OK;
  }
}
