package org.s5workbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.link.LinkException;
import org.s5workbench.link.Programmer;
import org.s5workbench.link.RemoteVariables;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;
import org.s5workbench.stl.model.ListingModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plc",
    modelTransformer = RunCommand.SymbolsAsValues.class,
    description =
        "Prints a PLC's system parameters, mode and blocks, or operands. It changes nothing in the PLC.")
final class PlcCommand extends S5Command {
  @Mixin private LinkOption link;

  @Option(
      names = "--show",
      paramLabel = "OPERAND",
      description = "Prints an operand, as in 'DB 10 DW 3'.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--mnemonics",
      paramLabel = "en|de",
      description = "The language of those operands.")
  private Mnemonics mnemonics = Mnemonics.ENGLISH;

  @Override
  public Integer call() throws LinkException, NotationException {
    try (Programmer programmer = link.connect()) {
      if (shown.isEmpty()) {
        describe(programmer);
      } else {
        show(new RemoteVariables(programmer));
      }
    }
    return Status.FINE;
  }

  private void describe(Programmer programmer) throws LinkException {
    programmer.parameters().describe().forEach((name, value) -> out().println(name + ": " + value));
    out().println("mode: " + programmer.mode());
    for (BlockId id : programmer.directory()) {
      programmer
          .info(id)
          .ifPresent(info -> out().println(id + ": " + Message.count(info.words(), "word")));
    }
  }

  private void show(RemoteVariables variables) throws LinkException, NotationException {
    Program none = new StlCompiler().compile(ListingModel.ALONE);
    Notation notation = Notation.of(none, mnemonics);
    for (String text : shown) {
      Variable variable = notation.variable(text);
      RemoteVariables.Value value = variables.sample(variable);
      out().println(text + ": " + notation.format(value.bits(), variable) + value.mark());
    }
  }
}
