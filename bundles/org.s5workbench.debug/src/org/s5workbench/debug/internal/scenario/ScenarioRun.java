package org.s5workbench.debug.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.s5workbench.project.Overrides;
import org.s5workbench.scenario.Coverage;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.ScenarioRunner;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Rack;
import org.s5workbench.stl.Program;

/** One run of scenarios, with its results so far. Thread-safe. */
public final class ScenarioRun implements RunListener {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static volatile ScenarioRun latest;

  private final ScenarioSettings settings;
  private final List<ScenarioFile> files;
  private final List<TestResult> results = new CopyOnWriteArrayList<>();
  private final Coverage coverage = new Coverage();
  private final Optional<ScenarioDebugger> debugger;
  private final ScenarioRunner runner = new ScenarioRunner(Overrides.NONE, this);
  private volatile List<Coverage.Block> covered = List.of();
  private volatile boolean ended;

  ScenarioRun(ScenarioSettings settings, IResource resource, ILaunch launch) {
    this.settings = settings;
    files = ScenarioFile.readAll(List.of(resource.getLocation().toPath()), Overrides.NONE);
    debugger =
        Optional.of(launch)
            .filter(it -> ILaunchManager.DEBUG_MODE.equals(it.getLaunchMode()))
            .map(it -> new ScenarioDebugger(it, resource.getProject(), runner::cancel));
  }

  public static Optional<ScenarioRun> latest() {
    return Optional.ofNullable(latest);
  }

  /** The listener is called, on any thread, whenever the latest run changes. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  private static void announce() {
    LISTENERS.forEach(Runnable::run);
  }

  /** Cancels the previous run, and runs the scenarios on this thread. */
  void run() {
    latest().ifPresent(ScenarioRun::cancel);
    latest = this;
    announce();
    try {
      if (debugger.isEmpty() && settings.test().isEmpty()) {
        runner.run(files);
      } else {
        files.forEach(this::runInTurn);
      }
      covered = coverage.blocks();
    } finally {
      debugger.ifPresent(ScenarioDebugger::end);
      ended = true;
      announce();
    }
  }

  private void runInTurn(ScenarioFile file) {
    if (file.tests().isEmpty()) {
      runner.run(List.of(file));
    }
    for (TestCase test : testsOf(file)) {
      if (runner.run(file, test).isEmpty()) {
        runner.cancel();
      }
    }
  }

  private List<TestCase> testsOf(ScenarioFile file) {
    return file.tests().stream()
        .filter(test -> settings.test().isEmpty() || settings.test().equals(test.name()))
        .toList();
  }

  public void cancel() {
    runner.cancel();
    debugger.ifPresent(ScenarioDebugger::terminate);
  }

  public ScenarioSettings settings() {
    return settings;
  }

  /** How many results there will be; a file without tests gives one. */
  public int total() {
    return files.stream().mapToInt(file -> file.tests().isEmpty() ? 1 : testsOf(file).size()).sum();
  }

  public List<TestResult> results() {
    return List.copyOf(results);
  }

  public boolean hasEnded() {
    return ended;
  }

  /** Empty until a run with coverage has ended. */
  public List<Coverage.Block> coverage() {
    return covered;
  }

  public void dropCoverage() {
    covered = List.of();
    announce();
  }

  @Override
  public void loaded(TestCase test, Rack rack, List<Program> programs) {
    Optional<Monitor> marker =
        Optional.of(programs).filter(it -> settings.coverage()).map(coverage::monitor);
    debugger.ifPresentOrElse(
        it -> it.begin(test, rack, programs, marker), () -> marker.ifPresent(rack::attach));
  }

  @Override
  public void beforeLine(TestCase test, int line) {
    debugger.ifPresent(ScenarioDebugger::betweenSteps);
  }

  @Override
  public void failed(TestCase test, Failure failure) {
    debugger.ifPresent(it -> it.haltAt(failure));
  }

  @Override
  public void finished(TestResult result) {
    results.add(result);
    announce();
  }
}
