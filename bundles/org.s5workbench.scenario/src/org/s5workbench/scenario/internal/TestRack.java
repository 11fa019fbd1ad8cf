package org.s5workbench.scenario.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.s5workbench.notation.Durations;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.scenario.Failure;
import org.s5workbench.scenario.TestCase;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.Restart;
import org.s5workbench.sim.RunResult;
import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.Message;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** The rack of a running test, with the test's current line and its failures so far. */
final class TestRack {
  private record Scheduled(int line, Duration time) {}

  private final TestCase test;
  private final Rack rack;
  private final List<Program> programs;
  private final List<Failure> failures = new ArrayList<>();
  private final List<Scheduled> scheduled = new ArrayList<>();
  private final Map<Notice, Integer> lineOfNotice = new LinkedHashMap<>();
  private final Set<Notice> expectedNotices = new HashSet<>();
  private final Map<SerialPort, Long> bytesSeen = new HashMap<>();
  private List<String> lastExplanation = List.of();
  private boolean started;
  private volatile int line;
  private int cpu;

  TestRack(TestCase test, Rack rack, List<Program> programs) {
    this.test = test;
    this.rack = rack;
    this.programs = programs;
    line = test.line();
  }

  TestCase test() {
    return test;
  }

  int line() {
    return line;
  }

  Rack rack() {
    return rack;
  }

  /** The CPU that the current line addresses. */
  Cpu cpu() {
    return rack.cpu(cpu);
  }

  /** Gives the failures that the step has added. */
  List<Failure> perform(TestPlan.PlacedStep step) throws SimulationException {
    int before = failures.size();
    line = step.line();
    cpu = step.cpu();
    step.step().run(this);
    return List.copyOf(failures.subList(before, failures.size()));
  }

  void loadBlocks() throws SimulationException {
    cpu().load(programs.get(cpu).blocks().stream().map(CompiledBlock::binary).toList());
  }

  void start() throws SimulationException {
    started = true;
    require(rack.restart(Restart.COLD));
  }

  void pass(Duration time) throws SimulationException {
    if (rack.time().plus(time).compareTo(ScriptLimits.LONGEST_TEST) > 0) {
      throw new SimulationException(
          "the test lasts too long; allowed are %dh of simulated time"
              .formatted(ScriptLimits.LONGEST_TEST.toHours()));
    }
    require(rack.runFor(time));
  }

  /** Ends the test unless the run did what was asked. */
  void require(RunResult result) throws SimulationException {
    rack.notices().forEach(notice -> lineOfNotice.putIfAbsent(notice, line));
    if (result.outcome() == RunResult.Outcome.ABORTED) {
      throw new CancellationException();
    }
    if (!result.isDone()) {
      throw new SimulationException(result.message() + where());
    }
  }

  private String where() {
    return rack.cpus().stream()
        .filter(running -> running.mode() != Mode.STOP)
        .flatMap(
            running ->
                running.blockStack().stream()
                    .limit(1)
                    .map(frame -> sources(running.index()).describe(frame.place())))
        .map("; last in "::concat)
        .collect(Collectors.joining());
  }

  void schedule(Duration delay, List<Event> events) throws SimulationException {
    Duration time = rack.time().plus(delay);
    for (Event event : events) {
      rack.schedule(time, cpu == 0 ? event : new Event.At(cpu, event));
    }
    scheduled.add(new Scheduled(line, time));
  }

  /** What the interface has sent since the last call. */
  byte[] takeSent(SerialPort port) {
    Long seen = bytesSeen.put(port, port.sentCount());
    return port.sentSince(seen == null ? 0 : seen);
  }

  /** Marks the addressed CPU's notices with this text as expected, and fails if there is none. */
  void expectNotice(String text) {
    List<Notice> own = rack.notices().stream().filter(notice -> notice.cpu() == cpu).toList();
    List<Notice> found = own.stream().filter(notice -> notice.message().contains(text)).toList();
    expectedNotices.addAll(found);
    String actual =
        Expectations.list(own.stream().map(notice -> '"' + notice.message() + '"').toList());
    expect(!found.isEmpty(), "notice", '"' + text + '"', actual);
  }

  void expect(boolean holds, String subject, String expected, String actual) {
    if (!holds) {
      fail(
          Message.of(
              "expectation-failed",
              "%s: expected %s, actual %s",
              prefix(cpu) + subject,
              expected,
              actual),
          Optional.of(new Failure.Mismatch(expected, actual)));
    }
  }

  void fail(Message reason) {
    fail(reason, Optional.empty());
  }

  private void fail(Message reason, Optional<Failure.Mismatch> mismatch) {
    List<String> explanation = new ArrayList<>();
    Map<String, Failure.Link> links = new HashMap<>();
    for (Cpu each : started ? rack.cpus() : List.<Cpu>of()) {
      for (var sentence :
          each.stopReport().map(sources(each.index())::sentences).orElse(List.of())) {
        String text = prefix(each.index()) + sentence.text();
        explanation.add(text);
        sentence
            .location()
            .ifPresent(at -> links.put(text, new Failure.Link(at.file(), at.line())));
      }
    }
    // A stop is explained only at the first failure that it causes.
    List<String> details = explanation.equals(lastExplanation) ? List.of() : explanation;
    lastExplanation = explanation;
    failures.add(
        new Failure(test.file().toString(), line, reason.text(), mismatch, details, reason, links));
  }

  /** Fails for events that never came. */
  void finish() {
    for (Scheduled event : scheduled) {
      if (event.time().compareTo(rack.time()) > 0) {
        line = event.line();
        fail(
            Message.of(
                "event-after-end",
                "the test ends %s before this happens; let more time pass with wait",
                Durations.format(event.time().minus(rack.time()))));
      }
    }
  }

  /** All failures, including one for each notice that no line expected. */
  List<Failure> failures() {
    List<Failure> all = new ArrayList<>(failures);
    for (Notice notice : rack.notices()) {
      if (!expectedNotices.contains(notice)) {
        all.add(
            Failures.of(
                test.file(),
                lineOfNotice.getOrDefault(notice, line),
                Message.of(
                    "not-simulated",
                    "%snot simulated: %s",
                    prefix(notice.cpu()),
                    sources(notice.cpu()).describe(notice)),
                List.of(
                    "advice: if the test holds without it, say so with expect notice \"TEXT\"")));
      }
    }
    return all;
  }

  private SourceMap sources(int index) {
    return new SourceMap(programs.get(index));
  }

  private String prefix(int index) {
    return programs.size() == 1 ? "" : "cpu " + (index + 1) + ", ";
  }
}
