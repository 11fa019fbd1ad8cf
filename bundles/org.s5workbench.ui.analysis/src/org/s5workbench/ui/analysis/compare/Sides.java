package org.s5workbench.ui.analysis.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;

/** Two programs, each a project folder, an S5D file or a listing, and how their blocks differ. */
record Sides(Differences differences, List<Problem> unread) {
  /** Refuses a program with errors, since its machine code has gaps. */
  static Sides compare(Path left, Path right, IProgressMonitor monitor) throws ProjectException {
    SubMonitor progress = SubMonitor.convert(monitor, "Comparing the machine code", 2);
    Program one = compile(left, right, progress.split(1));
    Program other = compile(right, left, progress.split(1));
    List<Problem> errors =
        Stream.of(one, other)
            .flatMap(program -> program.problems().stream())
            .filter(Problem::isError)
            .toList();
    // An error without a line is a block that could not be read; the others still have their code.
    for (Problem error : errors) {
      if (error.line() > 0) {
        throw new ProjectException(
            "A program with errors has no machine code to compare.\n\n" + error);
      }
    }
    return new Sides(
        new Differences(side(left, right), side(right, left), Comparison.of(one, other)), errors);
  }

  private static Program compile(Path path, Path other, SubMonitor progress)
      throws ProjectException {
    for (IProject project : S5Projects.all()) {
      if (S5Projects.folderOf(project).equals(path)) {
        return S5Projects.program(project, progress);
      }
    }
    return LoadedProgram.load(path, Overrides.NONE.forComparing(path, other))
        .compile(new StlCompiler(), source -> progress.checkCanceled());
  }

  /** A side goes by its last name, or by its whole path if both have the same. */
  private static Differences.Side side(Path path, Path other) {
    String last = String.valueOf(path.getFileName());
    boolean alike = Objects.equals(path.getFileName(), other.getFileName());
    return new Differences.Side(last, alike ? path.toString() : last, path.toString());
  }
}
