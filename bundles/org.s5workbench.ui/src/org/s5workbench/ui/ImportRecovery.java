package org.s5workbench.ui;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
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
      settle(shell, folder, answer == FINISH);
    }
    return !UnfinishedImport.isIn(folder);
  }

  private static void settle(Shell shell, Path folder, boolean finish) {
    List<Path> kept = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  (finish ? UnfinishedImport.finish(folder) : UnfinishedImport.undo(folder))
                      .ifPresent(kept::add);
                  for (IProject project : S5Projects.all()) {
                    if (S5Projects.folderOf(project).equals(folder)) {
                      project.refreshLocal(IResource.DEPTH_INFINITE, null);
                    }
                  }
                } catch (ProjectException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      MessageDialog.openError(shell, TITLE, e.getCause().getMessage());
    } catch (InterruptedException cancelled) {
      return;
    }
    for (Path backup : kept) {
      MessageDialog.openInformation(
          shell, TITLE, "What was edited meanwhile is kept in " + backup + ".");
    }
  }
}
