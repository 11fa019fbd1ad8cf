package org.s5workbench.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.s5workbench.project.Overrides;
import org.s5workbench.scenario.internal.Failures;
import org.s5workbench.scenario.internal.Programs;
import org.s5workbench.scenario.internal.RunningTests;
import org.s5workbench.scenario.internal.TestPlan;
import org.s5workbench.scenario.internal.TestRun;
import org.s5workbench.step5.Message;

/** Runs scenarios. It reads each program once, so make a new runner after files have changed. */
public final class ScenarioRunner {
  private record Pending(TestCase test, CompletableFuture<Optional<TestResult>> result) {}

  private final Programs programs;
  private final RunListener listener;
  private final Duration progressInterval;
  private final RunningTests running = new RunningTests();

  /**
   * @param overrides they stand in for a project's settings; a scenario's own lines still win
   */
  public ScenarioRunner(Overrides overrides, RunListener listener) {
    this(overrides, listener, Duration.ofSeconds(10));
  }

  ScenarioRunner(Overrides overrides, RunListener listener, Duration progressInterval) {
    this.progressInterval = progressInterval;
    this.programs = new Programs(overrides);
    this.listener = listener;
  }

  /**
   * Runs the files in parallel. A file without tests gives one failed result.
   *
   * @return in the order of the files and their tests; after {@link #cancel}, those that ended
   */
  public List<TestResult> run(List<ScenarioFile> files) {
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Pending> pending = new ArrayList<>();
      files.forEach(file -> pending.addAll(submit(file, threads)));
      List<TestResult> results = new ArrayList<>();
      for (Pending next : pending) {
        Optional<TestResult> result = await(next);
        result.ifPresent(results::add);
        result.ifPresent(listener::finished);
      }
      return results;
    } catch (RuntimeException | Error e) {
      // Nobody would take the other tests' results.
      cancel();
      throw e;
    } finally {
      threads.shutdown();
    }
  }

  /** Runs one test on this thread. Empty if it was cancelled. */
  public Optional<TestResult> run(ScenarioFile file, TestCase test) {
    Optional<TestResult> result = execute(file, test);
    result.ifPresent(listener::finished);
    return result;
  }

  /** The errors that show without running: in the file's lines, and in the tests' programs. */
  public List<Failure> check(ScenarioFile file) {
    if (file.tests().isEmpty()) {
      return withoutTests(file).failures();
    }
    return TestPlan.errorsOf(file.script(), programs).distinct().toList();
  }

  /** Ends the tests under way and begins no more. Any thread may call it. */
  public void cancel() {
    running.cancel();
  }

  /** The tests of a file run one after the other, which keeps their shared blocks compiled. */
  private List<Pending> submit(ScenarioFile file, ExecutorService threads) {
    if (file.tests().isEmpty()) {
      TestResult result = withoutTests(file);
      return List.of(
          new Pending(result.test(), CompletableFuture.completedFuture(Optional.of(result))));
    }
    List<Pending> pending =
        file.tests().stream().map(test -> new Pending(test, new CompletableFuture<>())).toList();
    threads.execute(
        () ->
            pending.forEach(
                each ->
                    each.result().completeAsync(() -> execute(file, each.test()), Runnable::run)));
    return pending;
  }

  private Optional<TestResult> await(Pending pending) {
    try {
      while (pending
          .result()
          .thenApply(result -> false)
          .completeOnTimeout(true, progressInterval.toNanos(), TimeUnit.NANOSECONDS)
          .join()) {
        running.tellProgress(pending.test(), listener);
      }
      return pending.result().join();
    } catch (CompletionException e) {
      // The caller has advice for a lack of memory.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private Optional<TestResult> execute(ScenarioFile file, TestCase test) {
    try {
      running.checkCancelled();
      TestPlan plan = TestPlan.of(file.script(), test, programs);
      return Optional.of(new TestRun(test, listener, running).run(plan));
    } catch (CancellationException e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      // A fault of ours must not cost the user the results of the other tests.
      List<String> trace =
          Arrays.stream(e.getStackTrace())
              .limit(System.getenv("S5_TRACE") == null ? 0 : 20)
              .map("at %s"::formatted)
              .toList();
      Failure failure =
          Failures.of(
              file.path(),
              test.line(),
              Message.of("internal-error", "internal error, please report it: %s", e),
              trace);
      return Optional.of(new TestResult(test, List.of(failure), Duration.ZERO));
    }
  }

  private static TestResult withoutTests(ScenarioFile file) {
    String name = file.path().toString();
    List<Failure> failures = new ArrayList<>(file.script().unreadableLines());
    if (file.script().refusal().isEmpty()) {
      failures.add(
          file.unreadable()
              .orElse(
                  Failures.of(
                      file.path(),
                      0,
                      Message.of("no-test", "the file has no test; one starts with test \"NAME\""),
                      List.of())));
    }
    return new TestResult(new TestCase(file.path(), name, 0, 0), failures, Duration.ZERO);
  }
}
