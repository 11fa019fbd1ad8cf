package org.s5workbench.debug.internal.breakpoints;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.s5workbench.core.S5Projects;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.project.ProjectException;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/** Finds the line on which a breakpoint belongs, in the text that the user sees. */
public final class BreakpointLines {
  private static final StlCompiler COMPILER = new StlCompiler();

  private BreakpointLines() {}

  /**
   * The line itself if it has a statement, else the call that it is part of, or the block's next
   * statement. It may compile, so keep it off the UI thread.
   *
   * @return empty outside the logic blocks of a project
   */
  public static OptionalInt statementLine(IFile file, String text, int line)
      throws ProjectException {
    Program saved = S5Projects.program(file.getProject());
    Optional<Source> source = RunningListings.sourceOf(saved, file);
    if (source.isEmpty()) {
      return OptionalInt.empty();
    }
    var edited = new Source(source.get().name(), text, source.get().mnemonics());
    Program program =
        edited.equals(source.get()) ? saved : COMPILER.compile(saved.text().replacing(edited));
    return new ProgramMap(program)
        .statementFor(edited, line).stream().mapToInt(ProgramMap.StatementLine::line).findFirst();
  }
}
