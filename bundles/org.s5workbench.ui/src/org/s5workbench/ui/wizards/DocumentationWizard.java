package org.s5workbench.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.diagram.Documentation;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** Writes a project's documentation as one HTML page. */
public final class DocumentationWizard extends S5Wizard {
  private DocumentationPage page;

  public DocumentationWizard() {
    super("Export S5 Documentation");
  }

  @Override
  public void addPages() {
    page = new DocumentationPage(selectedProject());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    DocumentationPage.Order order = page.order();
    OutputGuard guard = OutputGuard.builtFrom(S5Projects.folderOf(order.project()));
    if (!saveEditors(order.project())
        || run("Checking the file", progress -> guard.check(OutputKind.DOCUMENTATION, order.file()))
            .isEmpty()
        || !mayOverwrite(List.of(order.file()))) {
      return false;
    }
    List<Problem> problems = new ArrayList<>();
    Program program =
        run(
                "Writing the documentation",
                progress -> {
                  problems.addAll(guard.prepare(OutputKind.DOCUMENTATION, order.file()));
                  return write(order, progress);
                })
            .orElse(null);
    if (program == null) {
      return false;
    }
    program.problems().stream().filter(Problem::isError).forEach(problems::add);
    if (!problems.isEmpty()
        || !order.open()
        || !org.eclipse.swt.program.Program.launch(order.file().toString())) {
      String summary =
          "Wrote %s to %s".formatted(Message.count(program.blocks().size(), "block"), order.file());

      new ProblemsDialog(getShell(), getWindowTitle(), summary, problems).open();
    }
    return true;
  }

  private static Program write(DocumentationPage.Order order, SubMonitor progress)
      throws ProjectException, CoreException {
    IProject project = order.project();
    LoadedProgram loaded = LoadedProgram.load(S5Projects.folderOf(project), Overrides.NONE);
    progress.split(30);
    Program program =
        Documentation.write(project.getName(), loaded, order.representation(), order.file());
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return program;
  }
}
