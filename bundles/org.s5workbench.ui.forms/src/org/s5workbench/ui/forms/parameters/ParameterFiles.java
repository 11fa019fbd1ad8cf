package org.s5workbench.ui.forms.parameters;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.undo.CreateFileOperation;
import org.eclipse.ui.ide.undo.WorkspaceUndoUtil;
import org.s5workbench.core.S5Projects;
import org.s5workbench.editing.parameters.ProjectContext;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;

/** The parameter blocks of a workspace project. */
final class ParameterFiles {
  private ParameterFiles() {}

  /** Empty if the settings cannot be read; the builder reports why. */
  static Optional<CpuProfile> cpu(IProject project) {
    try {
      return S5Projects.isS5(project) ? Optional.of(folder(project).cpu()) : Optional.empty();
    } catch (ProjectException unreadable) {
      return Optional.empty();
    }
  }

  static ProjectContext surroundings(IProject project) throws ProjectException {
    return ProjectContext.of(
        folder(project), S5Projects.loaded(project).rack(), S5Projects.lastProgram(project));
  }

  private static ProjectFolder folder(IProject project) throws ProjectException {
    return ProjectFolder.open(S5Projects.folderOf(project));
  }

  /** Waits until the saved program is compiled. False if that fails or the user cancels. */
  static boolean compile(IProject project) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  S5Projects.program(project, monitor);
                } catch (ProjectException e) {
                  throw new InvocationTargetException(e);
                }
              });
      return true;
    } catch (InvocationTargetException e) {
      MessageDialog.openError(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          "CPU Parameters",
          e.getCause().getMessage());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  /** The block's usual file, or the first free name like it. */
  static IFile freeFile(IProject project, BlockId block) {
    IPath usual = IPath.fromPath(ProjectFolder.blockFile(block));
    IFile file = project.getFile(usual);
    for (int number = 2; file.exists() || file.getLocation().toFile().exists(); number++) {
      file =
          project.getFile(
              usual.removeFileExtension() + "-" + number + "." + usual.getFileExtension());
    }
    return file;
  }

  /** The workspace's Undo removes the file again. */
  static void create(IFile file, String listing, Shell shell) throws ExecutionException {
    var contents = new ByteArrayInputStream(listing.getBytes(StandardCharsets.UTF_8));
    var operation = new CreateFileOperation(file, null, contents, "Create " + file.getName());
    PlatformUI.getWorkbench()
        .getOperationSupport()
        .getOperationHistory()
        .execute(operation, null, WorkspaceUndoUtil.getUIInfoAdapter(shell));
  }
}
