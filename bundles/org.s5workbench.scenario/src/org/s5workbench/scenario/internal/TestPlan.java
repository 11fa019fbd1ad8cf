package org.s5workbench.scenario.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.notation.Notation;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.RackSetup;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.internal.model.Command;
import org.s5workbench.scenario.internal.model.CpuLine;
import org.s5workbench.scenario.internal.model.ExpectRejected;
import org.s5workbench.scenario.internal.model.Expectation;
import org.s5workbench.scenario.internal.model.IoLine;
import org.s5workbench.scenario.internal.model.Line;
import org.s5workbench.scenario.internal.model.OnCpu;
import org.s5workbench.scenario.internal.model.ProcessorLine;
import org.s5workbench.scenario.internal.model.SetupLine;
import org.s5workbench.scenario.internal.model.Stimulus;
import org.s5workbench.scenario.internal.model.TestSection;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Modules;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** A test with every line understood and its programs compiled, or else its errors. */
public final class TestPlan {
  /**
   * @param cpu the one addressed, from 0
   */
  record PlacedStep(int line, int cpu, Step step) {}

  private final ParsedScript script;
  private final TestSection section;
  private final Errors errors;
  private final List<PlacedStep> steps = new ArrayList<>();
  private RackSetup rack = new RackSetup(List.of(), 0, Optional.empty());
  private final List<Integer> interfaces = new ArrayList<>();
  private boolean joined;
  private Optional<ExpectRejected> rejection;

  private TestPlan(ParsedScript script, TestSection section) {
    this.script = script;
    this.section = section;
    errors = new Errors(script);
    rejection = ParsedScript.only(ExpectRejected.class, section.getLines()).stream().findFirst();
  }

  public static TestPlan of(ParsedScript script, TestCase test, Programs programs) {
    var plan = new TestPlan(script, script.section(test));
    new LineOrder(script, plan.errors).check(plan.section);
    try {
      plan.read(new Setup(script, plan.section, programs, plan.errors));
    } catch (ProjectException e) {
      plan.errors.add(plan.section, Failures.reasonWithPlace(e));
    }
    return plan;
  }

  public static Stream<Failure> errorsOf(ParsedScript script, Programs programs) {
    return script.tests().stream().flatMap(test -> of(script, test, programs).errors().stream());
  }

  /**
   * Stops after the first stage that has errors, so that one mistake is not reported many times.
   */
  private void read(Setup setup) throws ProjectException {
    if (!errors.isEmpty()) {
      return;
    }
    rack = setup.compile();
    if (!errors.isEmpty()) {
      return;
    }
    boolean ownModules = !ParsedScript.only(IoLine.class, section.getLines()).isEmpty();
    readModules(ownModules ? setup.test() : setup.file());
    for (Section part : List.of(setup.file(), setup.test())) {
      ParsedScript.only(CpuLine.class, part.lines()).forEach(line -> joined = line.isJoined());
      ParsedScript.only(ProcessorLine.class, part.lines()).forEach(this::readInterfaces);
    }
    if (rejection.isPresent()) {
      return;
    }
    for (Program program : programs()) {
      errors.addAll(
          program.problems().stream().filter(Problem::isError).map(Failures::error).toList());
    }
    readSteps(setup.test().mnemonics());
  }

  private void readModules(Section source) {
    List<Modules.Run> runs = new ArrayList<>();
    for (IoLine line : ParsedScript.only(IoLine.class, source.lines())) {
      errors
          .read(line, it -> Modules.parse(it.getModules(), source.mnemonics()))
          .ifPresent(modules -> runs.addAll(modules.runs()));
    }
    if (!runs.isEmpty()) {
      rack = new RackSetup(rack.programs(), rack.place(), Optional.of(new Modules(runs)));
    }
  }

  private void readInterfaces(ProcessorLine line) {
    for (String number : line.getNumbers().split("\\h+")) {
      errors.read(line, it -> MessageLines.interfaceNumber(number)).ifPresent(interfaces::add);
    }
  }

  private void readSteps(Mnemonics mnemonics) {
    int cpu = rack.place();
    for (Line line : section.getLines()) {
      int addressed = cpu;
      Notation notation = Notation.of(programs().get(cpu), mnemonics);
      if (line instanceof OnCpu on) {
        cpu = errors.read(on, it -> Section.slot(it, programs().size())).orElse(cpu);
      } else if (!(line instanceof SetupLine)) {
        errors
            .read(line, it -> step(it, notation, addressed))
            .ifPresent(step -> steps.add(new PlacedStep(script.line(line), addressed, step)));
      }
    }
  }

  private static Step step(Line line, Notation notation, int cpu) throws NotationException {
    if (line instanceof Stimulus stimulus) {
      return Stimuli.read(stimulus, notation, cpu).now();
    }
    return line instanceof Command command
        ? Commands.read(command, notation, cpu)
        : Expectations.read((Expectation) line, notation);
  }

  public List<Failure> errors() {
    return errors.sorted();
  }

  List<Program> programs() {
    return rack.programs();
  }

  Rack buildRack() throws SimulationException {
    Rack built = joined ? rack.buildJoined() : rack.build();
    for (Cpu cpu : built.cpus()) {
      for (int number : interfaces) {
        cpu.io().plugProcessor(number);
      }
    }
    return built;
  }

  List<PlacedStep> steps() {
    return steps;
  }

  boolean expectsNothing() {
    return ParsedScript.only(Expectation.class, section.getLines()).isEmpty();
  }

  /** The failures of a test that expects its program to be rejected; empty for any other test. */
  Optional<List<Failure>> judgeRejection() {
    return rejection.map(line -> Rejection.judge(script, line, programs()).stream().toList());
  }
}
