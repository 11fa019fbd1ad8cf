package org.s5workbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.s5workbench.analysis.comparison.BlockDifference;
import org.s5workbench.analysis.comparison.Comparison;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description =
        "Compares the machine code of two programs, and prints the statements that differ.")
final class DiffCommand extends ProgramCommand {
  @Parameters(index = "1", paramLabel = "PATH", description = "The program to compare it with.")
  private Path otherPath;

  @Override
  public Integer call() throws ProjectException {
    Program left = compile(path, otherPath);
    Program right = compile(otherPath, path);
    List<Problem> errors =
        Stream.of(left, right)
            .flatMap(program -> program.problems().stream())
            .filter(Problem::isError)
            .toList();
    errors.forEach(err()::println);
    // An error without a line is a block that could not be read; the others still have their code.
    if (errors.stream().anyMatch(error -> error.line() > 0)) {
      err().println("A program with errors has no machine code to compare.");
      return Status.FAULTY;
    }
    List<BlockDifference> differences = Comparison.of(left, right);
    differences.forEach(this::print);
    err()
        .println(
            differences.isEmpty()
                ? "No differences."
                : "Differences in " + Message.count(differences.size(), "block") + ".");
    return differences.isEmpty() && errors.isEmpty() ? Status.FINE : Status.FAULTY;
  }

  private Program compile(Path side, Path other) throws ProjectException {
    return LoadedProgram.load(side, settings.overrides().forComparing(side, other)).compile();
  }

  private void print(BlockDifference difference) {
    if (difference.left().isEmpty() || difference.right().isEmpty()) {
      out()
          .println(
              difference.block()
                  + ": only in "
                  + (difference.left().isPresent() ? path : otherPath));
      return;
    }
    out().println(difference.block() + ": differs");
    var table = new Columns();
    List<BlockDifference.Line> added = new ArrayList<>();
    for (BlockDifference.Row row : difference.rows()) {
      if (row.differs()) {
        row.left().ifPresent(line -> add(table, "-", line));
        row.right().ifPresent(added::add);
      }
      if (!row.differs() || difference.block().type().isData()) {
        added.forEach(line -> add(table, "+", line));
        added.clear();
      }
    }
    added.forEach(line -> add(table, "+", line));
    table.print(out());
  }

  private static void add(Columns table, String sign, BlockDifference.Line line) {
    table.add(
        sign + " " + line.text(),
        line.segment() == 0 ? "" : "segment " + line.segment(),
        line.place().toString());
  }
}
