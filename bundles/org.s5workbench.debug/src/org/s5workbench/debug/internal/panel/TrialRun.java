package org.s5workbench.debug.internal.panel;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.s5workbench.debug.internal.engine.CycleProbe;
import org.s5workbench.project.Overrides;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.ScenarioRunner;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.stl.Program;

/**
 * Runs the draft of a recorded scenario in a new rack, and reports its waits and cycles to an
 * observer.
 */
final class TrialRun implements RunListener {
  /** Stands after each wait of a draft, where the expectations will be. */
  static final String PROBE = "  expect mode = RUN";

  /** Is told of each wait, in the order of the lines. */
  interface Observer {
    default void waitBegins(Rack rack) {}

    default void cycleEnded(Rack rack, Cpu cpu) {}

    void waitEnded(Rack rack);
  }

  private final List<String> lines;
  private final Observer observer;
  private final BooleanSupplier cancelled;
  private Rack rack;
  private boolean complete;

  private TrialRun(List<String> lines, Observer observer, BooleanSupplier cancelled) {
    this.lines = lines;
    this.observer = observer;
    this.cancelled = cancelled;
  }

  /**
   * Gives the rack as the draft leaves it.
   *
   * @param lines they end with a {@link #PROBE}
   * @throws CancellationException once {@code cancelled} holds
   */
  static Rack run(Path file, List<String> lines, Observer observer, BooleanSupplier cancelled)
      throws SimulationException {
    var trial = new TrialRun(lines, observer, cancelled);
    ScenarioFile draft = ScenarioFile.of(file, String.join("\n", lines));
    List<Failure> failures =
        new ScenarioRunner(Overrides.NONE, trial)
            .run(draft, draft.tests().get(0))
            .orElseThrow(CancellationException::new)
            .failures();
    if (!trial.complete) {
      throw new SimulationException(
          "the session cannot be repeated with the project as it is now: "
              + failures.get(failures.size() - 1).message());
    }
    return trial.rack;
  }

  @Override
  public void loaded(TestCase test, Rack loaded, List<Program> programs) {
    rack = loaded;
    CycleProbe probe =
        cpu -> {
          observer.cycleEnded(rack, cpu);
          if (cancelled.getAsBoolean()) {
            rack.abort();
          }
        };
    rack.attach(probe);
  }

  @Override
  public void beforeLine(TestCase test, int line) {
    complete = line == lines.size();
    if (lines.get(line - 1).equals(PROBE)) {
      observer.waitEnded(rack);
    } else if (lines.get(line).equals(PROBE)) {
      observer.waitBegins(rack);
    }
  }
}
