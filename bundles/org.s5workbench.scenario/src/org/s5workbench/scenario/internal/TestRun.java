package org.s5workbench.scenario.internal;

import java.time.Duration;
import java.util.List;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Message;

/** Runs one planned test on a new rack. */
public record TestRun(TestCase test, RunListener listener, RunningTests running) {
  /**
   * @throws CancellationException if the run was cancelled or the rack aborted
   */
  public TestResult run(TestPlan plan) {
    if (!plan.errors().isEmpty()) {
      return new TestResult(test, plan.errors(), Duration.ZERO);
    }
    return plan.judgeRejection()
        .map(failures -> new TestResult(test, failures, Duration.ZERO))
        .orElseGet(() -> simulate(plan));
  }

  private TestResult simulate(TestPlan plan) {
    Rack rack;
    try {
      rack = plan.buildRack();
    } catch (SimulationException e) {
      Failure failure = Failures.of(test.file(), test.line(), Failures.reasonOf(e), List.of());
      return new TestResult(test, List.of(failure), Duration.ZERO);
    }
    var testRack = new TestRack(test, rack, plan.programs());
    running.add(testRack);
    try {
      start(plan, testRack);
      for (TestPlan.PlacedStep step : plan.steps()) {
        listener.beforeLine(test, step.line());
        running.checkCancelled();
        testRack.perform(step).forEach(failure -> listener.failed(test, failure));
      }
      testRack.finish();
    } catch (SimulationException e) {
      testRack.fail(Failures.reasonOf(e));
    } finally {
      running.remove(testRack);
    }
    List<Failure> failures = testRack.failures();
    if (failures.isEmpty() && plan.expectsNothing()) {
      var reason =
          Message.of(
              "no-expectation",
              "the test expects nothing, so it proves nothing; add an expect line");
      failures = List.of(Failures.error(test.file().toString(), test.line(), reason));
    }
    return new TestResult(test, failures, rack.time());
  }

  private void start(TestPlan plan, TestRack testRack) throws SimulationException {
    listener.loaded(test, testRack.rack(), plan.programs());
    running.checkCancelled();
    testRack.start();
  }
}
