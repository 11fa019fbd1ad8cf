package org.s5workbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.notation.Assignment;
import org.s5workbench.notation.Durations;
import org.s5workbench.notation.Notation;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.notation.trace.Signals;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.notation.trace.TraceFormat;
import org.s5workbench.notation.trace.TraceRecorder;
import org.s5workbench.notation.trace.Waveform;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.RackSetup;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "run",
    modelTransformer = RunCommand.SymbolsAsValues.class,
    description = "Simulates a program from a cold restart, and prints the state that it ends in.")
final class RunCommand extends ProgramCommand {
  /** How long to run. */
  static final class Length {
    @Option(
        names = "--cycles",
        paramLabel = "N",
        description = "Runs so many cycles, or until the CPU stops.")
    long cycles;

    @Option(
        names = "--for",
        paramLabel = "TIME",
        description = "Runs for a simulated time, such as 250ms, 10s, 5min or 1h.")
    String time;
  }

  /** Or the symbol in {@code --show -Valve} would be taken for the option {@code -V}. */
  static final class SymbolsAsValues implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().allowOptionsAsOptionParameters(true);
      return command;
    }
  }

  @ArgGroup(multiplicity = "1")
  private Length length;

  @Option(
      names = "--set",
      paramLabel = "OPERAND=VALUE",
      description = "Sets an input before the start-up, or memory after it, as in 'I 1.0=1'.")
  private List<String> assigned = new ArrayList<>();

  @Option(
      names = "--show",
      paramLabel = "OPERAND",
      description = "Prints an operand or symbol at the end, as in 'DB 10 DW 3'.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description =
          "Writes every change of the --show operands, or else of the program's inputs and outputs, to a .vcd or .csv file.")
  private Path traceFile;

  @Override
  public Integer call() throws ProjectException, NotationException, SimulationException {
    if (length.cycles < 0) {
      throw new ParameterException(spec.commandLine(), "--cycles must be 0 or more");
    }
    Optional<Duration> time =
        length.time == null ? Optional.empty() : Optional.of(Durations.parse(length.time));
    TraceFormat format = traceFile == null ? null : TraceFormat.of(traceFile);
    if (format != null) {
      OutputGuard.builtFrom(path).check(OutputKind.TRACE, traceFile);
    }
    LoadedProgram loaded = load();
    Program program = loaded.compile();
    if (refuses(program, "run")) {
      return Status.FAULTY;
    }
    Notation notation = Notation.of(program, mnemonics(program));
    List<Assignment> assignments = new ArrayList<>();
    for (String text : assigned) {
      assignments.add(notation.assignment(text));
    }
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (String text : shown) {
      variables.put(text, notation.variable(text));
    }

    RackSetup setup = RackSetup.of(program, loaded.rack());
    Rack rack = setup.build();
    Cpu cpu = rack.cpu(setup.place());
    var recorder = new TraceRecorder(rack, TraceRecorder.MOST_CHANGES);
    if (format != null) {
      var signals = new Signals(cpu.index(), program, notation);
      recorder.choose(
          signals.of(variables.isEmpty() ? signals.inputsAndOutputs() : variables.values()));
    }
    RunResult result = start(rack, cpu, assignments);
    if (result.isDone()) {
      result = time.map(rack::runFor).orElseGet(() -> rack.runCycles(length.cycles));
    }
    report(rack, result, setup);
    if (format != null) {
      save(recorder.trace(), format);
    }
    for (var variable : variables.entrySet()) {
      out()
          .println(
              variable.getKey()
                  + ": "
                  + notation.format(cpu.read(variable.getValue()), variable.getValue()));
    }
    return result.isDone() && rack.cpus().stream().allMatch(each -> each.mode() == Mode.RUN)
        ? Status.FINE
        : Status.FAULTY;
  }

  private void save(Trace trace, TraceFormat format) throws ProjectException {
    OutputGuard.builtFrom(path).prepare(OutputKind.TRACE, traceFile).forEach(err()::println);
    format.save(trace, traceFile);
    if (trace.waveforms().isEmpty()) {
      err()
          .println(
              "The trace is empty: the program uses no input or output; --show names other operands.");
    }
    for (Waveform waveform : trace.waveforms()) {
      if (waveform.isShortened()) {
        err()
            .println(
                waveform.signal().title()
                    + " changed too often to be kept; its trace begins at "
                    + Durations.format(Duration.ofNanos(waveform.time(0)))
                    + ".");
      }
    }
  }

  private Mnemonics mnemonics(Program program) {
    return program.text().sources().stream()
        .map(Source::mnemonics)
        .findFirst()
        .orElse(Mnemonics.ENGLISH);
  }

  /** The start-up sees the inputs, and would clear memory that was set before it. */
  private static RunResult start(Rack rack, Cpu cpu, List<Assignment> assignments)
      throws SimulationException {
    for (Assignment input : assignments.stream().filter(Assignment::isInput).toList()) {
      input.applyTo(rack, cpu);
    }
    RunResult result = rack.restart(Restart.COLD);
    for (Assignment assignment : assignments) {
      assignment.applyTo(rack, cpu);
    }
    return result;
  }

  private void report(Rack rack, RunResult result, RackSetup setup) {
    List<SourceMap> maps = setup.programs().stream().map(SourceMap::new).toList();
    Cpu cpu = rack.cpu(setup.place());
    SourceMap sources = maps.get(setup.place());
    out().println("mode: " + cpu.mode());
    out().println("cycles: " + cpu.cycles());
    out().println("statements: " + cpu.statements());
    out().println("time: " + Durations.format(rack.time()));
    cpu.stopReport().ifPresent(stop -> sources.explain(stop).forEach(out()::println));
    if (!result.isDone()) {
      out().println("gave up: " + result.message());
      cpu.blockStack().stream()
          .limit(1)
          .forEach(frame -> out().println("in: " + sources.describe(frame.place())));
    }
    for (Cpu partner : rack.cpus()) {
      if (partner.index() != cpu.index()) {
        String name = "cpu " + (partner.index() + 1) + " ";
        out().println(name + "mode: " + partner.mode());
        partner
            .stopReport()
            .map(maps.get(partner.index())::explain)
            .orElse(List.of())
            .forEach(line -> out().println(name + line));
      }
    }
    rack.notices()
        .forEach(notice -> out().println("notice: " + maps.get(notice.cpu()).describe(notice)));
  }
}
