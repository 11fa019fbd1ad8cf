package org.s5workbench.cli;

import java.nio.file.Path;
import java.util.Arrays;
import org.s5workbench.diagram.Documentation;
import org.s5workbench.diagram.Representation;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(name = "print", description = "Writes the program's documentation as one HTML page.")
final class PrintCommand extends ProgramCommand {
  @Option(
      names = "--as",
      paramLabel = "stl|lad|csf",
      converter = RepresentationName.class,
      description = "Statement list (the default), ladder diagram or control system flowchart.")
  private Representation representation = Representation.STL;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The page; its name ends in .html.")
  private Path output;

  @Override
  public Integer call() throws ProjectException {
    Path name = path.toAbsolutePath().normalize().getFileName();
    LoadedProgram loaded = load();
    OutputGuard.builtFrom(path).prepare(OutputKind.DOCUMENTATION, output).forEach(err()::println);
    Program program =
        Documentation.write(
            String.valueOf(name == null ? path : name), loaded, representation, output);
    program.problems().stream().filter(Problem::isError).forEach(out()::println);
    err()
        .println(
            "Wrote " + Message.count(program.blocks().size(), "block") + " to " + output + ".");
    return Status.of(program);
  }

  static final class RepresentationName implements ITypeConverter<Representation> {
    @Override
    public Representation convert(String text) {
      return Arrays.stream(Representation.values())
          .filter(one -> one.name().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("'" + text + "' is none of stl, lad and csf"));
    }
  }
}
