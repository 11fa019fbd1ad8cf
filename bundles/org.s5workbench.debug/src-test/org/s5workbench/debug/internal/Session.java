package org.s5workbench.debug.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.s5workbench.debug.internal.engine.BreakpointCheck;
import org.s5workbench.debug.internal.engine.Destination;
import org.s5workbench.debug.internal.engine.Halt;
import org.s5workbench.debug.internal.engine.HaltPoint;
import org.s5workbench.debug.internal.engine.RackQueue;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.engine.Speed;
import org.s5workbench.debug.internal.engine.StepEnd;
import org.s5workbench.debug.internal.inspect.Cell;
import org.s5workbench.debug.internal.inspect.Expression;
import org.s5workbench.debug.internal.inspect.HaltRule;
import org.s5workbench.debug.internal.inspect.Inspector;
import org.s5workbench.debug.internal.inspect.Row;
import org.s5workbench.debug.internal.inspect.Scope;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.project.LoadedProgram;
import org.s5workbench.project.Overrides;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.ProjectFolder;
import org.s5workbench.project.RackSetup;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.NotationException;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/** A simulation of one listing, driven as the debug model drives it. */
final class Session implements Simulation.Listener, AutoCloseable {
  final ProgramMap map;
  final Simulation simulation;
  final Source source;
  final CompletableFuture<Optional<RuntimeException>> end = new CompletableFuture<>();
  final List<RuntimeException> defects = new CopyOnWriteArrayList<>();
  Halt halt;
  private final BlockingQueue<Halt> halts = new LinkedBlockingQueue<>();

  /**
   * @param symbols lines of the symbol table, with | for the tab
   */
  Session(Path folder, String listing, String... symbols)
      throws IOException, ProjectException, SimulationException {
    this(List.of(compile(folder, CpuProfile.CPU_948, listing, symbols)), true);
  }

  /** A rack of these CPUs. Lines and values are those of the first. */
  Session(List<Program> programs, boolean debugging) throws SimulationException {
    source = programs.get(0).text().sources().get(0);
    map = new ProgramMap(programs.get(0));
    Rack rack = new RackSetup(programs, 0, Optional.empty()).build();
    simulation =
        new Simulation(
            rack, programs.stream().map(ProgramMap::new).toList(), Speed.FLAT_OUT, debugging, this);
  }

  static Program compile(Path folder, CpuProfile cpu, String listing, String... symbols)
      throws IOException, ProjectException {
    ProjectFolder.create(folder, cpu, Mnemonics.ENGLISH);
    Files.writeString(folder.resolve("blocks/OB1.stl"), listing);
    Files.writeString(
        folder.resolve(ProjectFolder.SYMBOLS), String.join("\n", symbols).replace('|', '\t'));
    Program program = LoadedProgram.load(folder, Overrides.NONE).compile();

    assertEquals(List.of(), program.problems().stream().filter(Problem::isError).toList());
    return program;
  }

  /** The number of the line whose comment is this tag. */
  int line(String tag) {
    List<String> lines = source.text().lines().toList();
    return 1
        + IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).endsWith(";" + tag))
            .findFirst()
            .orElseThrow();
  }

  List<Place> places(String tag) {
    return map.statementFor(source, line(tag)).orElseThrow().places();
  }

  void breakAt(String tag, HaltRule rule) throws NotationException {
    simulation.setBreakpoints(
        List.of(new BreakpointCheck(tag, 0, places(tag), rule.guard(map))), List.of());
  }

  /** Runs to this line, and leaves no breakpoint there. */
  void startAt(String tag) throws NotationException, InterruptedException {
    breakAt(tag, HaltRule.ALWAYS);
    start();
    simulation.setBreakpoints(List.of(), List.of());
  }

  String start() throws InterruptedException {
    simulation.start();
    return awaitHalt();
  }

  String resume() throws InterruptedException {
    simulation.resume(Optional.empty());
    return awaitHalt();
  }

  String run(HaltPoint haltPoint) throws InterruptedException {
    simulation.resume(Optional.of(haltPoint));
    return awaitHalt();
  }

  String travel(Destination destination) throws InterruptedException {
    simulation.travel(destination);
    return awaitHalt();
  }

  Variable variable(String text) throws NotationException {
    return map.notation().variable(text);
  }

  String step(StepEnd.Kind kind) throws InterruptedException {
    return run(new StepEnd(kind, 0, stack(), map));
  }

  /** The tag of the line at which it halts; empty outside blocks. */
  String awaitHalt() throws InterruptedException {
    halt = halts.poll(1, TimeUnit.MINUTES);
    assertNotNull(halt, "no halt");
    return stack().isEmpty() ? "" : tagAt(stack().get(0).place());
  }

  private String tagAt(Place place) {
    String text = new SourceMap(map.program()).locate(place).orElseThrow().text();
    return text.substring(text.indexOf(';') + 1);
  }

  List<Frame> stack() {
    return halt.cpus().get(0).stack();
  }

  <T> T ask(RackQueue.Request<T> request) throws SimulationException {
    return simulation.queue().call(request);
  }

  Scope scope(Rack rack) {
    return new Scope(map, rack, rack.cpu(0), stack().stream().findFirst());
  }

  String show(Row row) {
    return row.reading().map(map.values()::show).orElse(row.text());
  }

  /** The Variables view, by name. */
  Map<String, String> variables() throws SimulationException {
    Map<String, String> shown = new LinkedHashMap<>();
    ask(rack -> new Inspector(scope(rack)).rows(halt.cpus().get(0).trouble(), true))
        .forEach(row -> shown.put(row.name(), show(row)));
    return shown;
  }

  Row row(String text) throws NotationException, SimulationException {
    Expression expression = Expression.parse(text, map.notation());
    return ask(rack -> expression.row(scope(rack)));
  }

  String value(String text) throws NotationException, SimulationException {
    return show(row(text));
  }

  void set(String text, String value) throws NotationException, SimulationException {
    Cell cell = row(text).reading().orElseThrow().cell();
    int bits = map.values().parse(value, cell);
    simulation.change(rack -> cell.write(rack, bits)).join();
  }

  @Override
  public void halted(Halt newHalt) {
    halts.add(newHalt);
  }

  @Override
  public void modesChanged() {}

  @Override
  public void requestFailed(RuntimeException defect) {
    defects.add(defect);
  }

  @Override
  public void ended(Optional<RuntimeException> failure) {
    end.complete(failure);
  }

  @Override
  public void close() {
    simulation.terminate();
    assertEquals(Optional.empty(), end.join());
    assertEquals(List.of(), defects);
  }
}
