package org.s5workbench.ui.diagram.live;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.debug.internal.status.BlockStatus;
import org.s5workbench.debug.internal.status.StatusSampler;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** Samples one block of a running rack. It asks and answers in the UI thread. */
final class BlockWatch {
  private static final Duration OLD = Duration.ofSeconds(1);
  private static final Report NOTHING = new Report(Optional.empty(), List.of(), List.of());

  private final S5Target target;
  private final CpuProgram program;
  private final BlockMap map;
  private final Display display = Display.getCurrent();
  private final Map<List<Place>, Map<String, Operand>> cellsByCall = new HashMap<>();
  private StatusSampler sampler;
  private boolean asking;
  private Report report = NOTHING;

  /** The pass, the call that it belongs to, and all calls met. */
  record Report(Optional<LivePass> pass, List<Place> call, List<List<Place>> calls) {}

  BlockWatch(S5Target target, CpuProgram program, BlockMap map) {
    this.target = target;
    this.program = program;
    this.map = map;
    post(this::start);
  }

  private void start(Rack rack) {

    sampler = new StatusSampler(rack, program.cpu(), map);
    target.simulation().addProbe(sampler);
  }

  boolean isOf(S5Target other, BlockMap otherMap) {
    return target == other && map == otherMap;
  }

  Report report() {
    return report;
  }

  /** Does not wait, and asks nothing while an answer is due. */
  void poll(Runnable changed) {
    if (asking) {
      return;
    }
    asking = true;
    target
        .simulation()
        .queue()
        .submit(this::read)
        .exceptionally(ended -> NOTHING)
        .thenAccept(
            answer -> {
              if (!display.isDisposed()) {
                display.asyncExec(() -> received(answer, changed));
              }
            });
  }

  private void received(Report answer, Runnable changed) {
    asking = false;
    if (!answer.equals(report)) {
      report = answer;
      changed.run();
    }
  }

  private Report read(Rack rack) {
    boolean halted = target.halt().isPresent();
    Optional<BlockStatus> status = sampler.status(halted);
    if (halted && status.filter(it -> !it.complete()).isEmpty() && followHalt(rack)) {
      status = Optional.empty();
    }
    return new Report(
        status.map(it -> pass(rack, it)),
        status.map(BlockStatus::call).orElse(List.of()),
        sampler.calls());
  }

  /**
   * If the CPU stands in the block, in a call that was not sampled, that is watched from now on.
   * Another call's power flow must not be shown beside its marker.
   */
  private boolean followHalt(Rack rack) {
    List<Place> stack =
        rack.cpu(program.cpu()).blockStack().stream()
            .map(Frame::place)
            .dropWhile(place -> !place.block().equals(map.block().id()))
            .toList();
    if (stack.isEmpty()) {
      return false;
    }
    sampler.calls().stream()
        .filter(
            call -> call.size() < stack.size() && call.equals(stack.subList(1, call.size() + 1)))
        .max(Comparator.comparingInt(List::size))
        .ifPresent(sampler::choose);
    return true;
  }

  private LivePass pass(Rack rack, BlockStatus status) {
    Map<String, Operand> cells =
        cellsByCall.computeIfAbsent(status.call(), this::timersAndCounters);
    Map<String, Integer> values = new HashMap<>();
    for (Map.Entry<String, Operand> cell : cells.entrySet()) {
      try {
        values.put(cell.getKey(), rack.cpu(program.cpu()).read(Variable.of(cell.getValue())));
      } catch (SimulationException notOnThisCpu) {
        // Its value stays blank.
      }
    }
    boolean old = status.complete() && rack.time().minus(status.time()).compareTo(OLD) > 0;
    return new LivePass(
        status.statements(), status.actuals(), values, old, status.from(), status.complete());
  }

  /**
   * Those that the block names, also through the parameters of this call; by their name in a
   * diagram.
   */
  private Map<String, Operand> timersAndCounters(List<Place> call) {
    Map<String, Operand> cells = new HashMap<>();
    for (Reference use : map.uses()) {
      use.operand().ifPresent(it -> cells.put(it.format(program.map().mnemonics()), it));
    }
    Optional<Step> calling =
        call.stream()
            .findFirst()
            .flatMap(
                at ->
                    program
                        .map()
                        .of(at.block())
                        .flatMap(caller -> caller.code().stepAt(at.offset())));
    for (Step.Actual actual : calling.map(Step::actuals).orElse(List.of())) {
      map.block()
          .head()
          .flatMap(head -> head.at(actual.position()))
          .filter(formal -> formal.type().constantFormat().isEmpty())
          .ifPresent(
              formal -> actual.operand().ifPresent(it -> cells.put("=" + formal.name(), it)));
    }
    cells.values().removeIf(it -> it.hasBit() || it.area() != Area.T && it.area() != Area.C);
    return cells;
  }

  void choose(List<Place> call) {
    post(rack -> sampler.choose(call));
  }

  /** The outermost caller first. */
  String describe(List<Place> call) {
    List<String> names = new ArrayList<>();
    for (Place place : call) {
      names.add(
          0, place.block() + (names.isEmpty() ? " line " + program.listings().lineOf(place) : ""));
    }
    return names.isEmpty() ? "the system program" : String.join(" > ", names);
  }

  void close() {
    post(rack -> target.simulation().removeProbe(sampler));
  }

  private void post(Consumer<Rack> work) {
    target.simulation().queue().post(work);
  }
}
