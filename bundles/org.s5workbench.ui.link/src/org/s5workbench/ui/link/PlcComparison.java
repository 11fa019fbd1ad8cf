package org.s5workbench.ui.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.core.S5Projects;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.step5.AnnotatedBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockNotes;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Disassembler;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.ui.analysis.Analyses;
import org.s5workbench.ui.analysis.compare.Differences;

/** Compares a project with its PLC in the compare editor. */
final class PlcComparison {
  private static final String TITLE = "Compare with PLC";

  private PlcComparison() {}

  static void start(IWorkbenchWindow window, IProject project, String link) {
    if (IDE.saveAllEditors(new IResource[] {project}, true)) {
      LineJob.start(
          window,
          TITLE,
          progress -> {
            Program program = faultless(project, progress.split(5));
            return compare(project, program, PlcContent.read(link, progress.split(95)), id -> true);
          },
          (open, differences) -> differences.show(open, TITLE));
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
          "A program with errors has no machine code to compare.\n\n" + error.get());
    }
    return program;
  }

  private static Differences compare(
      IProject project, Program program, PlcContent plc, Predicate<BlockId> wanted)
      throws ProjectException {
    Mnemonics mnemonics = ProjectFolder.open(S5Projects.folderOf(project)).mnemonics();
    return new Differences(
        new Differences.Side(
            project.getName(), project.getName(), S5Projects.folderOf(project).toString()),
        new Differences.Side("PLC", "the PLC", plc.link() + " at " + plc.timeText()),
        Comparison.of(program, listed(plc, program, mnemonics)).stream()
            .filter(difference -> wanted.test(difference.block()))
            .filter(difference -> BlockState.of(difference.block(), program, plc).isDifference())
            .toList());
  }

  /** The PLC's blocks in the project's language and symbols, so that like lines look alike. */
  private static Program listed(PlcContent plc, Program project, Mnemonics mnemonics) {
    CodePage codePage = project.text().codePage();
    List<Source> sources = new ArrayList<>();
    new Disassembler(project.cpu(), mnemonics, codePage, project.symbols())
        .disassemble(
            plc.code().values().stream()
                .map(block -> new AnnotatedBlock(block, BlockNotes.NONE))
                .toList())
        .forEach((id, listing) -> sources.add(new Source("PLC[" + id + "]", listing, mnemonics)));
    return new StlCompiler()
        .compile(new ProgramText(project.cpu(), codePage).with(project.symbols()).plus(sources));
  }
}
