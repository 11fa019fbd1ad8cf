package org.s5workbench.ui.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.core.S5Projects;
import org.s5workbench.link.PlcListings;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.compare.Differences;

/** Compares a project with its PLC in the compare editor. */
final class PlcComparison {
  private static final String TITLE = "Compare with PLC";

  private record Compared(Differences differences, List<String> doubts) {
    void show(IWorkbenchWindow window) {
      if (!doubts.isEmpty()) {
        MessageDialog.openWarning(window.getShell(), TITLE, String.join("\n", doubts));
      }
      differences.show(window, TITLE);
    }
  }

  private PlcComparison() {}

  static void start(IWorkbenchWindow window, IProject project, String link) {
    if (IDE.saveAllEditors(new IResource[] {project}, true)) {
      LinkJob.start(
          window,
          TITLE,
          progress -> {
            Program program = faultless(project, progress.split(5));
            PlcContent plc = PlcContent.read(link, progress.split(95));
            return new Compared(compare(project, program, plc, id -> true), plc.doubts());
          },
          (open, compared) -> compared.show(open));
    }
  }

  /** Uses what was read before, and not the line. */
  static void ofBlock(IWorkbenchWindow window, IProject project, PlcContent plc, BlockId block) {
    if (plc.code().containsKey(block)) {
      Analyses.await(
              window.getShell(),
              TITLE,
              monitor -> compare(project, faultless(project, monitor), plc, block::equals))
          .ifPresent(differences -> differences.show(window, TITLE));
    }
  }

  private static Program faultless(IProject project, IProgressMonitor monitor)
      throws ProjectException {
    Program program = S5Projects.program(project, monitor);
    Optional<Problem> error = program.problems().stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      throw new ProjectException(
          error.get(), "A program with errors has no machine code to compare.\n\n" + error.get());
    }
    return program;
  }

  private static Differences compare(
      IProject project, Program program, PlcContent plc, Predicate<BlockId> wanted) {
    return new Differences(
        new Differences.Side(
            project.getName(), project.getName(), S5Projects.folderOf(project).toString()),
        new Differences.Side("PLC", "the PLC", plc.link() + " at " + plc.timeText()),
        Comparison.of(program, PlcListings.program(plc.code().values(), program.text())).stream()
            .filter(difference -> wanted.test(difference.block()))
            .filter(difference -> BlockState.of(difference.block(), program, plc).isDifference())
            .toList());
  }
}
