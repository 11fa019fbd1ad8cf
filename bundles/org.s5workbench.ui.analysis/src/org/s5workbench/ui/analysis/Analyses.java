package org.s5workbench.ui.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.ui.Task;

/** Keeps the analysis of each project for as long as its program stays the same. */
public final class Analyses {
  private static final QualifiedName KEY =
      new QualifiedName("org.s5workbench.ui.analysis", "analysis");

  private Analyses() {}

  /** Of the saved program. Keep it off the UI thread. */
  public static Analysis of(IProject project, IProgressMonitor monitor) throws ProjectException {
    Program program = S5Projects.program(project, monitor);
    try {
      if (project.getSessionProperty(KEY) instanceof Analysis known && known.program() == program) {
        return known;
      }
      Analysis analysis = Analysis.of(program);
      project.setSessionProperty(KEY, analysis);
      return analysis;
    } catch (CoreException e) {
      throw new ProjectException(project.getName() + ": the project is not open", e);
    }
  }

  /** Waits for work in another thread. Empty if it is cancelled, or fails and the user is told. */
  public static <T> Optional<T> await(Shell shell, String title, Task<T> work) {
    return Task.await(
        title, work, failure -> MessageDialog.openError(shell, title, failure.getMessage()));
  }

  /** A block's symbol, or else the name in its head. */
  public static String nameOf(Program program, BlockId block) {
    return program
        .symbols()
        .nameOf(block.operand())
        .or(
            () ->
                program
                    .block(block)
                    .flatMap(CompiledBlock::head)
                    .or(() -> program.cpu().integralHead(block))
                    .map(FunctionHead::name))
        .orElse("");
  }

  /** The name of a file of the project that has unsaved changes. */
  public static Optional<String> unsavedFile(IProject project) {
    return Stream.of(FileBuffers.getTextFileBufferManager().getFileBuffers())
        .filter(
            buffer -> buffer.isDirty() && project.getFullPath().isPrefixOf(buffer.getLocation()))
        .map(buffer -> buffer.getLocation().lastSegment())
        .findFirst();
  }

  /** What to add to a summary, since lines with errors give no code. */
  public static String caveat(Program program) {
    return program.hasErrors() ? " \u2013 incomplete, since the program has errors" : "";
  }
}
