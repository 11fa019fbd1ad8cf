package org.s5workbench.cli;

import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;

@Command(
    name = "check",
    description = "Prints each problem of a program as file:line:column: error: message.")
final class CheckCommand extends ProgramCommand {
  @Override
  public Integer call() throws ProjectException {
    Program program = load().compile();
    program.problems().forEach(out()::println);
    err()
        .println(
            "Checked "
                + Message.count(program.blocks().size(), "block")
                + " for the "
                + program.cpu().title()
                + verdict(program));
    suggestImport(program);
    return Status.of(program);
  }
}
