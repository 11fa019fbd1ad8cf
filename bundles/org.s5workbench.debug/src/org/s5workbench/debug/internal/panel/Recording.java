package org.s5workbench.debug.internal.panel;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.s5workbench.debug.internal.panel.WaitSplitter.Part;
import org.s5workbench.debug.internal.panel.WaitSplitter.Split;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Durations;
import org.s5workbench.sim.CommunicationsProcessor;
import org.s5workbench.sim.Notice;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/**
 * A session as a scenario. A first run of the recorded lines in a new rack finds when the outputs
 * change. A second run, with the waits split there, gives the expected values, so that the scenario
 * passes. Whether that run ends as the session did is checked and told.
 */
public final class Recording {
  /** After this time a pressed button is released again. A test must not end earlier. */
  private static final Duration RELEASED = Duration.ofMillis(600);

  /** Below this, a wait is not cut to whole milliseconds, which could lose a whole cycle. */
  private static final Duration SHORT_WAIT = Duration.ofMillis(10);

  /**
   * @param differences the outputs that end otherwise than in the session
   * @param omissions what was done in the session, and has no line in a scenario
   * @param incomplete the outputs of which some changes are not expected
   */
  public record Result(
      String text, List<String> differences, List<String> omissions, List<String> incomplete) {}

  /** The lines of some actions, and the time until the next. */
  private record Step(List<String> lines, Duration time) {}

  private final UserActions actions;
  private final RecordedOutputs outputs;
  private final List<ActionLog.Entry> entries;
  private final Duration end;
  private final int[] live;
  private final String processors;

  /** For the simulator's thread. */
  public Recording(Rack rack, int cpu, ProgramMap map, ActionLog actionLog) {
    actions = new UserActions(cpu, map.notation());
    outputs = new RecordedOutputs(rack, actions, map.io().outputs());
    entries = actionLog.upTo(rack.moment());
    end = rack.time();
    live = outputs.read(rack);
    processors =
        IntStream.rangeClosed(0, CommunicationsProcessor.LAST_INTERFACE)
            .filter(number -> rack.io().processor(number).isPresent())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
  }

  /**
   * Takes as long as simulating the session twice, flat out.
   *
   * @param file where it will be saved, inside the project
   * @throws java.util.concurrent.CancellationException once {@code cancelled} holds
   */
  public Result write(Path file, String name, BooleanSupplier cancelled)
      throws SimulationException {
    if (entries.size() == ActionLog.MOST_ENTRIES) {
      throw new SimulationException(
          "the session is too long for a scenario: more than %d things were done or received"
              .formatted(ActionLog.MOST_ENTRIES));
    }
    List<Step> steps = steps(name);
    List<Duration> waits = steps.stream().map(Step::time).toList();
    var finder = new ChangeFinder(outputs, actions.cpu(), waits);
    List<Split> whole =
        waits.stream().map(time -> new Split(List.of(new Part(time, Map.of())), Map.of())).toList();
    TrialRun.run(file, draft(steps, whole), finder, cancelled);

    List<int[]> states = new ArrayList<>();
    Rack rack =
        TrialRun.run(
            file, draft(steps, finder.splits()), it -> states.add(outputs.read(it)), cancelled);

    Set<Integer> incomplete = new TreeSet<>();
    finder.splits().forEach(split -> incomplete.addAll(split.skipped().keySet()));
    Iterator<int[]> state = states.iterator();
    List<String> lines =
        lines(steps, finder.splits(), part -> expectations(part, state.next(), incomplete));
    lines.add(0, "# Recorded in the simulator. Keep the expectations that matter.");
    for (Notice notice : rack.notices()) {
      lines.addAll(
          addressed(
              notice.cpu(), List.of("expect notice \"" + notice.message().split("\"")[0] + "\"")));
    }
    int[] repeated = states.get(states.size() - 1);
    return new Result(
        String.join("\n", lines) + "\n",
        IntStream.range(0, live.length)
            .filter(i -> live[i] != repeated[i])
            .mapToObj(outputs::name)
            .toList(),
        entries.stream().flatMap(entry -> entry.omissions().stream()).distinct().toList(),
        incomplete.stream().map(outputs::name).toList());
  }

  private List<Step> steps(String name) {
    List<Step> steps = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    if (!processors.isEmpty()) {
      lines.add("cp " + processors);
    }
    lines.add("test \"" + name.replace('"', '\'') + "\"");
    Duration reached = Duration.ZERO;
    Duration last = end;
    for (ActionLog.Entry entry : entries) {
      Duration time = rounded(entry.time().minus(reached));
      if (time.compareTo(Duration.ZERO) > 0) {
        steps.add(new Step(lines, time));
        lines = new ArrayList<>();
      }
      lines.addAll(addressed(entry.cpu(), entry.lines()));
      reached = entry.end();
      if (entry.lines().stream().anyMatch(line -> line.startsWith("after "))) {
        last = Collections.max(List.of(last, reached.plus(RELEASED)));
      }
    }
    steps.add(
        new Step(
            lines, rounded(Collections.max(List.of(last.minus(reached), Duration.ofMillis(1))))));
    return steps;
  }

  private static Duration rounded(Duration time) {
    return time.truncatedTo(time.compareTo(SHORT_WAIT) < 0 ? ChronoUnit.MICROS : ChronoUnit.MILLIS);
  }

  private List<String> draft(List<Step> steps, List<Split> splits) {
    return lines(steps, splits, part -> List.of(TrialRun.PROBE));
  }

  private List<String> lines(
      List<Step> steps, List<Split> splits, Function<Part, List<String>> afterWait) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      lines.addAll(steps.get(i).lines());
      splits
          .get(i)
          .skipped()
          .forEach(
              (index, count) ->
                  lines.add(
                      "  # %s changes too often here; changes that are not expected: %d"
                          .formatted(outputs.name(index), count)));
      for (Part part : splits.get(i).parts()) {
        lines.add("  wait " + Durations.format(part.time()).replace(" ", ""));
        lines.addAll(afterWait.apply(part));
      }
    }
    return lines;
  }

  /** With several CPUs, a wait may end in a later cycle than planned, and so miss a pulse. */
  private List<String> expectations(Part part, int[] values, Set<Integer> incomplete) {
    List<String> lines = new ArrayList<>();
    part.expected()
        .forEach(
            (index, planned) -> {
              lines.add("  " + outputs.expectation(index, values[index]));
              if (values[index] != planned) {
                incomplete.add(index);
              }
            });
    return lines;
  }

  private List<String> addressed(int cpu, List<String> steps) {
    List<String> all = new ArrayList<>(steps);
    if (cpu != actions.cpu()) {
      all.add(0, "on cpu " + (cpu + 1));
      all.add("on cpu " + (actions.cpu() + 1));
    }
    return all.stream().map("  "::concat).toList();
  }
}
