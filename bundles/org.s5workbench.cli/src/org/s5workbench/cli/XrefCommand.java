package org.s5workbench.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.project.ProjectException;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Symbols;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "xref",
    description = "Prints where each operand is used, or the call structure, usage map or size.",
    preprocessor = XrefCommand.SymbolsAsArguments.class)
final class XrefCommand extends ProgramCommand {
  /** A symbol starts with a hyphen, like an option; a space in front makes it an argument. */
  static final class SymbolsAsArguments implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      args.replaceAll(
          arg ->
              arg.matches("-[^-].*") && !command.optionsMap().containsKey(arg) ? " " + arg : arg);
      return false;
    }
  }

  @Parameters(
      index = "1..*",
      paramLabel = "OPERAND",
      hideParamSyntax = true,
      description = "Only what may touch this operand, block or symbol, as in Q 4.0 or DB 10 DW 3.")
  private List<String> operand = List.of();

  @Option(names = "--calls", description = "Prints the call structure.")
  private boolean calls;

  @Option(
      names = "--usage",
      description = "Prints the map of used I, Q, F, S, timers and counters.")
  private boolean usage;

  @Option(names = "--size", description = "Prints the program's size, and the CPU's memory.")
  private boolean size;

  @Override
  public Integer call() throws ProjectException, NotationException {
    boolean overview = calls || usage || size;
    if (overview && !operand.isEmpty()) {
      throw new ParameterException(
          spec.commandLine(),
          "unexpected '%s'; give an operand, or --calls, --usage or --size"
              .formatted(String.join(" ", operand)));
    }
    Program program = load().compile();
    program.problems().stream().filter(Problem::isError).forEach(err()::println);
    Analysis analysis = Analysis.of(program);
    Mnemonics mnemonics = analysis.mnemonics();
    var print = new XrefOverviews(analysis, mnemonics, out());
    if (calls) {
      print.calls();
    }
    if (usage) {
      print.usage();
    }
    if (size) {
      print.size();
    }
    if (!overview) {
      references(analysis, mnemonics);
    }
    return Status.of(program);
  }

  private void references(Analysis analysis, Mnemonics mnemonics) throws NotationException {
    Symbols symbols = analysis.program().symbols();
    var table = new Columns();
    if (operand.isEmpty()) {
      analysis.references().stream()
          .sorted(Reference.BY_OPERAND)
          .forEach(found -> add(table, found, symbols, Optional.empty()));
    } else {
      Address address = Address.parse(String.join(" ", operand), mnemonics, symbols);
      List<Reference> found = analysis.referencesTo(address);
      found.forEach(reference -> add(table, reference, symbols, Optional.of(address)));
      if (found.isEmpty()) {
        err().println("Nothing uses " + address.format(mnemonics) + ".");
      }
    }
    table.print(out());
  }

  private static void add(
      Columns table, Reference reference, Symbols symbols, Optional<Address> wanted) {
    Site site = reference.site();
    table.add(
        reference.target().format(site.mnemonics()),
        reference.operand().flatMap(symbols::nameOf).map("-"::concat).orElse(""),
        reference.kind(wanted),
        site.block().toString(),
        "segment " + site.segment(),
        site.place().toString(),
        site.statement());
  }
}
