package org.s5workbench.cli;

import java.nio.file.Path;
import org.s5workbench.project.Exporter;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Writes a program as an S5D file, unless it has errors.")
final class BuildCommand extends ProgramCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The S5D file; STEP 5 expects a name like PLANT@ST.S5D.")
  private Path output;

  @Option(
      names = "--symbols",
      paramLabel = "FILE",
      description = "Also writes the project's symbol list, as in PLANT@Z0.SEQ.")
  private Path symbols;

  @Override
  public Integer call() throws ProjectException {
    Program program =
        symbols == null
            ? Exporter.writeProgram(load(), output)
            : Exporter.writeProject(path, settings.overrides(), output, symbols);
    program.problems().forEach(out()::println);
    if (program.hasErrors()) {
      err().println("Nothing was written" + verdict(program));
      return Status.FAULTY;
    }
    err()
        .println(
            "Wrote " + Message.count(program.blocks().size(), "block") + " to " + output + ".");
    if (symbols != null) {
      err().println("Wrote the symbols to " + symbols + ".");
    }
    return Status.FINE;
  }
}
