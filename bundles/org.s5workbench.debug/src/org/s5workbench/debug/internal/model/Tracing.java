package org.s5workbench.debug.internal.model;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.s5workbench.debug.internal.breakpoints.CpuProgram;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.trace.Signal;
import org.s5workbench.notation.trace.Signals;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.sim.Variable;

/** The trace of one rack, of the {@link TracedOperands} of its CPUs. No method waits for it. */
public final class Tracing {
  private final S5Target target;
  private volatile String refusal = "";

  Tracing(S5Target target) {
    this.target = target;
  }

  /** The names and the inputs and outputs of a CPU's program. */
  public static Signals signalsOf(CpuProgram program) {
    ProgramMap map = program.map();
    return new Signals(program.cpu(), map.program(), map.notation());
  }

  void update() {
    List<Signal> signals = target.threads().stream().flatMap(it -> chosen(it.program())).toList();
    target
        .queue()
        .submit(
            rack -> {
              target.simulation().recorder().choose(signals);
              return "";
            })
        .handle((none, failure) -> refusal = failure == null ? none : failure.getMessage());
  }

  private Stream<Signal> chosen(CpuProgram program) {
    List<Variable> variables = program.project().map(TracedOperands::of).orElse(List.of());
    String prefix = target.threads().size() == 1 ? "" : "CPU " + (program.cpu() + 1) + ": ";
    return variables.isEmpty()
        ? Stream.empty()
        : signalsOf(program).of(variables).stream().map(it -> it.withPrefix(prefix));
  }

  /** Why an operand is not recorded, or empty. */
  public String refusal() {
    return refusal;
  }

  /** Also once the simulator has ended. */
  public CompletableFuture<Trace> read() {
    Simulation simulation = target.simulation();
    return simulation
        .queue()
        .submit(rack -> simulation.recorder().trace())
        .exceptionally(ended -> simulation.lastTrace());
  }

  public void clear() {
    target.queue().post(rack -> target.simulation().recorder().clear());
  }
}
