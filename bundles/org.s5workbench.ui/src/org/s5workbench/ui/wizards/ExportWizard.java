package org.s5workbench.ui.wizards;

import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;

/** Writes a project's S5D file and symbol list, unless the program has errors. */
public final class ExportWizard extends S5Wizard {
  private ExportPage page;

  public ExportWizard() {
    super("Export S5 Program");
  }

  @Override
  public void addPages() {
    page = new ExportPage(selectedProject());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    ExportPage.Targets targets = page.targets();
    if (!saveEditors(targets.project())
        || run("Checking the files", progress -> check(targets)).isEmpty()
        || !mayOverwrite(targets.files())) {
      return false;
    }
    Program program = run("Exporting", progress -> export(targets, progress)).orElse(null);
    if (program == null) {
      return false;
    }
    String summary = "Nothing was written, because the program has errors.";
    if (!program.hasErrors()) {
      summary =
          "Wrote %s to %s"
                  .formatted(Message.count(program.blocks().size(), "block"), targets.program())
              + targets.symbols().map(file -> "\nand the symbols to " + file).orElse("");
    }
    new ProblemsDialog(getShell(), getWindowTitle(), summary, program.problems()).open();
    return !program.hasErrors();
  }

  /** The user is not asked to replace a file that would then be refused. */
  private static ExportPage.Targets check(ExportPage.Targets targets) throws ProjectException {
    OutputGuard guard = OutputGuard.builtFrom(S5Projects.folderOf(targets.project()));
    guard.check(OutputKind.PROGRAM, targets.program());
    if (targets.symbols().isPresent()) {
      guard.check(OutputKind.SYMBOLS, targets.symbols().get());
    }
    return targets;
  }

  private static Program export(ExportPage.Targets targets, SubMonitor progress)
      throws ProjectException, CoreException {
    IProject project = targets.project();
    project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(10));
    progress.subTask("checking the program");
    Program checked = S5Projects.program(project, progress.split(40));
    if (checked.hasErrors()) {
      return checked;
    }
    // The last chance to cancel. What goes to a plant is read from the disk, not from a cache.
    progress.split(10);
    progress.subTask("writing " + targets.program().getFileName());
    Path root = S5Projects.folderOf(project);
    Program program =
        targets.symbols().isPresent()
            ? Exporter.writeProject(
                root, Overrides.NONE, targets.program(), targets.symbols().get())
            : Exporter.writeProgram(LoadedProgram.load(root, Overrides.NONE), targets.program());
    targets.remember();
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return program;
  }
}
