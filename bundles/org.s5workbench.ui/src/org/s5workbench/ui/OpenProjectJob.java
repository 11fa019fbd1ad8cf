package org.s5workbench.ui;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.stl.Program;

/** Opens a project folder in place, and shows one of its listings: OB 1 unless told otherwise. */
public final class OpenProjectJob extends Job {
  private static final BlockId CYCLE = new BlockId(BlockType.OB, 1);

  private final IWorkbenchWindow window;
  private final Path folder;
  private final Path listing;

  /**
   * @param listing may be null
   */
  public OpenProjectJob(IWorkbenchWindow window, Path folder, Path listing) {
    super("Opening " + folder.getFileName());
    this.window = window;
    this.folder = folder;
    this.listing = listing;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (UnfinishedImport.isIn(folder)) {
      inWindow(
          () -> {
            if (ImportRecovery.offer(window.getShell(), folder)
                && ProjectFolder.isProject(folder)) {
              schedule();
            }
          });
      return Status.OK_STATUS;
    }
    SubMonitor progress = SubMonitor.convert(monitor, 4);
    try {
      IProject project = S5Projects.open(folder, progress.split(1));
      IFile file =
          listing == null
              ? firstFile(project, progress.split(3))
              : project.getFile(IPath.fromPath(folder.relativize(listing)));
      inWindow(
          () -> {
            Editors.reveal(window.getActivePage(), file, 0);
            if (listing == null) {
              // Revealing the file has scrolled its project out of sight.
              BasicNewResourceWizard.selectAndReveal(project, window);
            }
          });
    } catch (CoreException e) {
      inWindow(
          () ->
              MessageDialog.openError(window.getShell(), "Open S5 Project Folder", e.getMessage()));
    }
    return Status.OK_STATUS;
  }

  /** The settings are shown if there is no block, or they keep the program from being read. */
  private static IFile firstFile(IProject project, IProgressMonitor monitor) {
    IFile settings = project.getFile(SettingsFile.NAME);
    try {
      Program program = S5Projects.program(project, monitor);
      return program
          .block(CYCLE)
          .or(() -> program.blocks().stream().findFirst())
          .flatMap(block -> S5Projects.fileOf(project, block.source().name()))
          .orElse(settings);
    } catch (ProjectException markedByTheBuilder) {
      return settings;
    }
  }

  private void inWindow(Runnable action) {
    window
        .getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (window.getActivePage() != null) {
                action.run();
              }
            });
  }
}
