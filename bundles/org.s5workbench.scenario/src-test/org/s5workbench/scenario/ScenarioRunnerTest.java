package org.s5workbench.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.project.Overrides;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.stl.Program;

class ScenarioRunnerTest {
  private static final String TWO_TESTS =
      """
      program
        OB 1
        :L KB 1
        :BE
      end
      test "first # one"
        cycle 2
        expect mode = RUN

      # between
      test "second"
        wait 1000h
        expect mode = RUN
      """;

  private final ScenarioFile file = Scenarios.file(TWO_TESTS);
  private ScenarioRunner runner;

  @Test
  void listsTestsWithTheirLines() {
    assertEquals(
        List.of(
            new TestCase(file.path(), "first # one", 6, 8),
            new TestCase(file.path(), "second", 11, 13)),
        file.tests());
  }

  @Test
  void aListenerFollowsLinesAndStatements() {
    List<String> seen = new ArrayList<>();
    var listener =
        new RunListener() {
          @Override
          public void loaded(TestCase test, Rack rack, List<Program> programs) {
            var sources = new SourceMap(programs.get(0));
            rack.attach(
                at ->
                    seen.add(
                        sources.locate(new Place(at.block(), at.offset())).orElseThrow().text()));
          }

          @Override
          public void beforeLine(TestCase test, int line) {
            seen.add("line " + line);
          }

          @Override
          public void finished(TestResult result) {
            seen.add("passed " + result.passed());
          }
        };
    new ScenarioRunner(Overrides.NONE, listener).run(file, file.tests().get(0));
    assertEquals(
        List.of("line 7", ":L KB 1", ":BE", ":L KB 1", ":BE", "line 8", "passed true"), seen);
  }

  @Test
  void cancellingEndsTheTestUnderWay() {
    var listener =
        new RunListener() {
          @Override
          public void loaded(TestCase test, Rack rack, List<Program> programs) {
            if (test.name().equals("second")) {
              rack.attach(at -> runner.cancel());
            }
          }
        };
    runner = new ScenarioRunner(Overrides.NONE, listener);
    assertEquals(
        List.of("first # one"),
        runner.run(List.of(file)).stream().map(result -> result.test().name()).toList());
  }

  @Test
  void aLongTestTellsHowFarItIs() {
    List<String> seen = new ArrayList<>();
    var listener =
        new RunListener() {
          @Override
          public void stillRunning(TestCase test, int line, Duration time) {
            if (line == 12 && time.toSeconds() > 0) {
              seen.add(test.name());
              runner.cancel();
            }
          }
        };
    runner = new ScenarioRunner(Overrides.NONE, listener, Duration.ofMillis(1));
    assertEquals(1, runner.run(List.of(file)).size());
    assertEquals("second", seen.get(0));
  }

  @Test
  void aLackOfMemoryReachesTheCallerAsItIs() {
    var listener =
        new RunListener() {
          @Override
          public void beforeLine(TestCase test, int line) {
            throw new OutOfMemoryError();
          }
        };
    runner = new ScenarioRunner(Overrides.NONE, listener);
    assertThrows(OutOfMemoryError.class, () -> runner.run(List.of(file)));
  }

  @Test
  void resultsComeInTheOrderOfTheFiles() {
    List<ScenarioFile> files =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Scenarios.file(
                        "program\nOB 1\n:BE\nend\ntest \"%d\"\ncycle %d\nexpect mode = RUN"
                            .formatted(i, (7 - i) * 2000)))
            .toList();
    var order = new StringBuilder();
    var listener =
        new RunListener() {
          @Override
          public void finished(TestResult result) {
            order.append(result.passed() ? result.test().name() : result.explanation());
          }
        };
    new ScenarioRunner(Overrides.NONE, listener).run(files);
    assertEquals("01234567", order.toString());
  }

  @Test
  void checkFindsErrorsOnceAndRunsNothing() {
    List<Failure> errors =
        new ScenarioRunner(Overrides.NONE, RunListener.NONE)
            .check(Scenarios.file("cpu 1\n" + TWO_TESTS));
    assertEquals(List.of(1), errors.stream().map(Failure::line).toList());
  }
}
