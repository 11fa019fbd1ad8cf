package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.Importer;
import org.s5workbench.project.SettingsFile;
import org.s5workbench.project.UnfinishedImport;
import org.s5workbench.step5.Message;
import org.s5workbench.ui.ImportRecovery;
import org.s5workbench.ui.OpenProjectJob;

/** Makes a project from STEP 5's files, or adds them to one. */
public final class ImportWizard extends S5Wizard {
  private final ImportPage page;

  public ImportWizard() {
    this(null);
  }

  /** Starts with this program file or folder filled in. */
  public ImportWizard(Path programFile) {
    super("Import S5 Program");
    page = new ImportPage(programFile);
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path folder = page.folder();
    if (UnfinishedImport.isIn(folder)) {
      // The folder may be a project afterwards, or no longer, which changes the page.
      ImportRecovery.offer(getShell(), folder);
      page.validate();
      return false;
    }
    Importer importer = page.importer();
    List<Path> files = page.files();
    if (!S5Projects.all().stream()
        .filter(project -> S5Projects.folderOf(project).equals(folder))
        .allMatch(S5Wizard::saveEditors)) {
      return false;
    }
    Optional<Importer.Result> result =
        run(
            "Importing",
            progress ->
                importer.progress(() -> progress.setWorkRemaining(4).split(1)).run(files, folder));
    result.ifPresent(
        imported -> {
          report(imported);
          new OpenProjectJob(window(), folder, null).schedule();
        });
    return result.isPresent();
  }

  private void report(Importer.Result result) {
    String summary =
        "Imported %s and %s."
            .formatted(
                Message.count(result.blocks(), "block"), Message.count(result.symbols(), "symbol"));
    if (result.cpuProposed()) {
      summary +=
          "\nThe file does not name its CPU. The %s fits best; set another in %s."
              .formatted(result.folder().cpu().title(), SettingsFile.NAME);
    }
    summary += result.notes().stream().map(note -> "\n" + note).collect(Collectors.joining());
    new ProblemsDialog(getShell(), getWindowTitle(), summary, result.program().problems()).open();
  }
}
