package org.s5workbench.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.s5workbench.project.ProjectException;
import org.s5workbench.project.output.OutputGuard;
import org.s5workbench.project.output.OutputGuard.Output;
import org.s5workbench.project.output.OutputKind;
import org.s5workbench.scenario.Coverage;
import org.s5workbench.scenario.JUnitReport;
import org.s5workbench.scenario.RunListener;
import org.s5workbench.scenario.ScenarioFile;
import org.s5workbench.scenario.ScenarioRunner;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.scenario.TestResult;
import org.s5workbench.sim.Rack;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Runs the scenarios in these files or folders.")
final class TestCommand extends S5Command implements RunListener {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .s5test file, or a folder that holds some at any depth.")
  private List<Path> paths;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also writes the results as JUnit XML.")
  private Path junit;

  @Option(
      names = "--coverage",
      description = "Also tells which statements the tests have not executed.")
  private boolean measuresCoverage;

  private final Coverage coverage = new Coverage();

  @Mixin private SettingOptions settings;

  @Override
  public Integer call() throws ProjectException {
    List<ScenarioFile> files = ScenarioFile.readAll(paths, settings.overrides());
    if (files.isEmpty()) {
      String places = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
      throw new ParameterException(spec.commandLine(), "there is no .s5test file in " + places);
    }
    OutputGuard guard = OutputGuard.reading(files.stream().map(ScenarioFile::path).toList());
    if (junit != null) {
      guard.check(OutputKind.TEST_REPORT, junit);
    }
    files.forEach(file -> file.readWarnings().forEach(err()::println));
    List<TestResult> results = new ScenarioRunner(settings.overrides(), this).run(files);
    if (measuresCoverage) {
      printCoverage(coverage.blocks());
    }
    long passed = results.stream().filter(TestResult::passed).count();
    out().println(passed + " passed, " + (results.size() - passed) + " failed");
    if (junit != null) {
      byte[] report = JUnitReport.toXml(results).getBytes(StandardCharsets.UTF_8);
      guard.write(new Output(OutputKind.TEST_REPORT, junit, report)).forEach(err()::println);
    }
    List<String> unreadable = files.stream().flatMap(file -> file.readFailure().stream()).toList();
    unreadable.forEach(message -> err().println("s5: " + message));
    if (!unreadable.isEmpty()) {
      return Status.UNUSABLE;
    }
    return passed == results.size() ? Status.FINE : Status.FAULTY;
  }

  private void printCoverage(List<Coverage.Block> blocks) {
    for (Coverage.Block block : blocks) {
      out().println(block.id() + ": " + Coverage.summary(List.of(block)));
      for (Range lines : block.missed()) {
        String end = lines.last() > lines.first() ? " to line " + lines.last() : "";
        out().println("  " + block.source().name() + ":" + lines.first() + ": not executed" + end);
      }
    }
    out().println("coverage: " + Coverage.summary(blocks));
  }

  @Override
  public void loaded(TestCase test, Rack rack, List<Program> programs) {
    if (measuresCoverage) {
      rack.attach(coverage.monitor(programs));
    }
  }

  @Override
  public void stillRunning(TestCase test, int line, Duration time) {
    err()
        .println(
            "s5: %s:%d: still running, at %d s of simulated time"
                .formatted(test.file(), line, time.toSeconds()));
  }

  @Override
  public void finished(TestResult result) {
    out().println((result.passed() ? "PASS " : "FAIL ") + result.test().name());
    result.explanation().forEach(line -> out().println("  " + line));
  }
}
