package org.s5workbench.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.s5workbench.project.ProjectException;
import org.s5workbench.ui.Task;

/** A wizard that does its work in the background, and stays open if that fails. */
abstract class S5Wizard extends Wizard implements INewWizard, IImportWizard, IExportWizard {
  private IWorkbenchWindow window;
  private IProject selected;

  S5Wizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  @Override
  public final void init(IWorkbench workbench, IStructuredSelection selection) {
    window =
        Objects.requireNonNullElse(
            workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IEditorPart editor = window.getActivePage().getActiveEditor();
    if (resource == null && editor != null) {
      resource = ResourceUtil.getResource(editor.getEditorInput());
    }
    selected = resource == null ? null : resource.getProject();
  }

  final IWorkbenchWindow window() {
    return window;
  }

  /** The project of the selection or else of the editor; it may be null. */
  final IProject selectedProject() {
    return selected;
  }

  /** Empty if the task was cancelled, or failed and the user has been told why. */
  final <T> Optional<T> run(String name, Task<T> task) {
    return Task.await(
        getContainer(),
        name,
        task,
        cause ->
            MessageDialog.openError(
                getShell(),
                getWindowTitle(),
                cause instanceof ProjectException failure
                    ? ProblemsDialog.inFieldNames(failure)
                    : Objects.requireNonNullElse(cause.getMessage(), name + " failed.")));
  }

  final boolean mayOverwrite(List<Path> files) {
    String existing =
        files.stream().filter(Files::exists).map(Path::toString).collect(Collectors.joining("\n"));
    return existing.isEmpty()
        || MessageDialog.open(
                MessageDialog.CONFIRM,
                getShell(),
                "Replace Files",
                "Replace what is there already?\n\n" + existing,
                SWT.SHEET,
                "&Replace",
                IDialogConstants.CANCEL_LABEL)
            == Window.OK;
  }

  /** Returns whether all editors of the project are saved now. */
  static boolean saveEditors(IProject project) {
    return IDE.saveAllEditors(new IResource[] {project}, false);
  }
}
