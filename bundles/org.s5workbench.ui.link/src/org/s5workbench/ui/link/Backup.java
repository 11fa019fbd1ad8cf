package org.s5workbench.ui.link;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.s5workbench.core.S5Projects;
import org.s5workbench.link.LinkException;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.ui.links.ProjectLinks;
import org.s5workbench.ui.wizards.ImportWizard;
import org.s5workbench.ui.wizards.WizardHandler;

/**
 * Reads all blocks of a PLC into an S5D file.
 *
 * @param replace whether the user has agreed to replace the file
 */
record Backup(String link, Path file, boolean replace) {
  static final String TITLE = "Back Up PLC";

  static void start(IWorkbenchWindow window, Optional<IProject> project) {
    Path root = project.map(S5Projects::folderOf).orElse(Path.of(System.getProperty("user.home")));
    String link = project.flatMap(ProjectLinks::of).orElseGet(ProjectLinks::latest);
    var dialog =
        new BackupDialog(
            window.getShell(), new Backup(link, BackupField.propose(root, "all"), false));
    if (dialog.open() == Window.OK) {
      Backup backup = dialog.backup();
      ProjectLinks.rememberAsLatest(backup.link);
      LinkJob.start(window, TITLE, backup::run, backup::report);
    }
  }

  /** Gives the text of the report. */
  private String run(SubMonitor progress) throws LinkException, ProjectException {
    OutputGuard.reading(List.of()).check(OutputKind.PROGRAM, file);
    PlcContent plc = PlcContent.read(link, progress);
    progress.checkCanceled();
    if (plc.code().isEmpty()) {
      throw new LinkException(link + ": the PLC holds no blocks, so no file was written");
    }
    if (!replace && Files.exists(file)) {
      throw new ProjectException(
          file, "output-exists", "the file has come to exist meanwhile, and was left as it is");
    }
    List<Problem> kept = Exporter.writeUpload(List.copyOf(plc.code().values()), file);
    List<String> parts = new ArrayList<>();
    parts.add("Wrote %s to %s".formatted(Message.count(plc.code().size(), "block"), file));
    parts.addAll(plc.doubts());
    kept.forEach(problem -> parts.add(problem.placeAndMessage()));
    parts.add("A PLC holds no comments, labels, data formats or symbols.");
    return String.join("\n\n", parts);
  }

  private void report(IWorkbenchWindow window, String text) {
    var dialog =
        new MessageDialog(
            window.getShell(),
            TITLE,
            null,
            text,
            MessageDialog.INFORMATION,
            1,
            "&Import as Project...",
            IDialogConstants.CLOSE_LABEL);
    if (dialog.open() == Window.OK) {
      WizardHandler.open(new ImportWizard(file), window, StructuredSelection.EMPTY);
    }
  }
}
