package org.s5workbench.ui.link.download;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.SubMonitor;
import org.s5workbench.core.S5Projects;
import org.s5workbench.link.DownloadCheck;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.PlcState;
import org.s5workbench.link.Programmer;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.ui.link.BlockRow;
import org.s5workbench.ui.link.PlcContent;
import org.s5workbench.ui.link.Target;
import org.s5workbench.ui.links.SharedLink;

/**
 * The blocks on offer for a download, and what the PLC holds in their place.
 *
 * @param selected whether the user has chosen just these
 */
record DownloadOffer(
    IProject project,
    Program program,
    DownloadCheck check,
    PlcContent plc,
    List<BlockRow> rows,
    boolean selected) {
  private record Reading(PlcContent content, PlcState state) {}

  static DownloadOffer of(Target target, String link, SubMonitor progress)
      throws ProjectException, LinkException {
    Program program = fromDisk(target.project(), progress.split(10));
    List<BlockId> offered =
        program.blocks().stream()
            .filter(target.selection().orElse(block -> true))
            .map(CompiledBlock::id)
            .filter(id -> !program.cpu().integralBlocks().contains(id))
            .toList();
    if (offered.isEmpty()) {
      throw new ProjectException(
          Message.of(
              "nothing-to-download",
              "There is nothing to download. Select blocks that the project has, and that are not built into the CPU."));
    }
    Reading read = SharedLink.named(link).use(progress, programmer -> read(programmer, progress));
    progress.subTask("checking the blocks against the PLC");
    var check = new DownloadCheck(program, read.state());
    progress.checkCanceled();
    PlcContent plc = read.content();
    List<BlockRow> rows = offered.stream().map(id -> BlockRow.of(id, program, plc)).toList();
    return new DownloadOffer(
        target.project(), program, check, plc, rows, target.selection().isPresent());
  }

  /** What goes to a plant is read from the disk, not from a cache. */
  static Program fromDisk(IProject project, SubMonitor progress) throws ProjectException {
    progress.subTask("checking the program");
    Program program =
        LoadedProgram.load(S5Projects.folderOf(project), Overrides.NONE)
            .compile(new StlCompiler(), source -> progress.checkCanceled());
    List<Problem> errors = program.problems().stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new ProjectException(
          errors.get(0),
          "Nothing was downloaded, because the program has %s.\n\n%s"
              .formatted(Message.count(errors.size(), "error"), errors.get(0)));
    }
    return program;
  }

  private static Reading read(Programmer programmer, SubMonitor progress) throws LinkException {
    PlcContent directory = PlcContent.directory(programmer, progress.split(10));
    progress.setWorkRemaining(directory.words());
    PlcState state = PlcState.read(programmer, id -> directory.announce(id, progress));
    return new Reading(directory.of(state.program()), state);
  }
}
