package org.s5workbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.UnfinishedImport;

/** Offers to finish or undo an import that was interrupted. */
public final class ImportRecovery {
  private static final String TITLE = "Interrupted Import";
  private static final int FINISH = 0;
  private static final int UNDO = 1;

  private ImportRecovery() {}

  /** Call it in the UI thread. Returns whether the folder has no unfinished import now. */
  public static boolean offer(Shell shell, Path folder) {
    if (!UnfinishedImport.isIn(folder)) {
      return true;
    }
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING,
            shell,
            TITLE,
            "An import into "
                + folder
                + " was interrupted, so old and new blocks may be mixed. The project cannot be used until the import is finished or undone.",
            SWT.SHEET,
            "&Finish the Import",
            "&Undo the Import",
            "&Later");
    if (answer == FINISH || answer == UNDO) {
      Task.await(
              TITLE,
              progress -> settle(folder, answer == FINISH),
              cause -> MessageDialog.openError(shell, TITLE, cause.getMessage()))
          .flatMap(kept -> kept)
          .ifPresent(
              kept ->
                  MessageDialog.openInformation(
                      shell, TITLE, "What was edited meanwhile is kept in " + kept + "."));
    }
    return !UnfinishedImport.isIn(folder);
  }

  private static Optional<Path> settle(Path folder, boolean finish)
      throws ProjectException, CoreException {
    Optional<Path> kept = finish ? UnfinishedImport.finish(folder) : UnfinishedImport.undo(folder);
    for (IProject project : S5Projects.all()) {
      if (S5Projects.folderOf(project).equals(folder)) {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    }
    return kept;
  }
}
