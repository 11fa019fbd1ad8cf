package org.s5workbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.ui.wizards.ImportWizard;
import org.s5workbench.ui.wizards.WizardHandler;

/** Asks for a project folder, and opens it in place. */
public final class OpenFolderHandler extends AbstractHandler {
  private static final String TITLE = "Open S5 Project Folder";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    var dialog = new DirectoryDialog(window.getShell(), SWT.SHEET);
    dialog.setText(TITLE);
    dialog.setMessage("Choose the folder that holds " + SettingsFile.NAME + ".");
    dialog.setFilterPath(Platform.getLocation().toOSString());
    String chosen = dialog.open();
    if (chosen != null) {
      Path folder = Path.of(chosen);
      Optional.of(folder)
          .filter(UnfinishedImport::isIn)
          .or(() -> ProjectFolder.enclosing(folder))
          .ifPresentOrElse(
              root -> new OpenProjectJob(window, root, null).schedule(),
              () -> offerImport(window, folder));
    }
    return null;
  }

  private static void offerImport(IWorkbenchWindow window, Path folder) {
    String question =
        "%s is no project of S5 Workbench, since it has no %s. Import a program from it?"
            .formatted(folder, SettingsFile.NAME);
    if (MessageDialog.openQuestion(window.getShell(), TITLE, question)) {
      WizardHandler.open(new ImportWizard(folder), window, StructuredSelection.EMPTY);
    }
  }
}
