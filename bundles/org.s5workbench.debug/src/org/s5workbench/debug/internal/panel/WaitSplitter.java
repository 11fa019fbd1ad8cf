package org.s5workbench.debug.internal.panel;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Follows one wait of a scenario cycle by cycle, and splits it so that each change of an output is
 * expected: the old value shortly before it, and the new value shortly after it. Times are in ns.
 */
final class WaitSplitter {
  /** By so much a change may move, so that a scenario outlives another cycle time. */
  private static final long TOLERANCE = 50_000_000;

  /** An output that changes more often than this without a rest is blinking or counting. */
  static final int MOST_CHANGES_IN_A_ROW = 100;

  private static final long SECOND = 1_000_000_000;
  private static final long MILLISECOND = 1_000_000;

  /**
   * A part of the wait, and what is expected after it.
   *
   * @param expected the values by their index in {@link RecordedOutputs}
   */
  record Part(Duration time, Map<Integer, Integer> expected) {}

  /**
   * @param skipped by index, how many changes no part expects
   */
  record Split(List<Part> parts, Map<Integer, Integer> skipped) {}

  /** A wait that is due after the one time, and no later than the other, ends at the latter. */
  private record Cycle(long begin, long end) {}

  private final class Output {
    private int value;
    private long changedAt = start;
    private long longestGap;
    private int inARow;
    private boolean changed;

    /** Its new value is still to be expected. */
    private boolean due;

    private boolean restless;

    boolean hasRested(long now) {
      return now - changedAt > Math.max(SECOND, 2 * longestGap);
    }
  }

  private final long start;
  private final Output[] outputs;
  private final IntPredicate allowance;
  private final Deque<Cycle> recent = new ArrayDeque<>();
  private final NavigableMap<Cycle, Map<Integer, Integer>> checks =
      new TreeMap<>(Comparator.comparingLong(Cycle::end));
  private final Map<Integer, Integer> skipped = new TreeMap<>();

  /**
   * @param before the values before the actions that precede the wait
   * @param allowance is asked once for each change whether the scenario has room for it
   */
  WaitSplitter(long start, int[] before, int[] values, IntPredicate allowance) {
    this.start = start;
    this.allowance = allowance;
    outputs = new Output[values.length];
    for (int i = 0; i < values.length; i++) {
      outputs[i] = new Output();
      outputs[i].value = values[i];
      outputs[i].changed = values[i] != before[i];
      outputs[i].due = outputs[i].changed;
    }
    recent.add(new Cycle(start - 1, start));
  }

  void cycleEnded(long now, int[] values) {
    var cycle = new Cycle(recent.getLast().end(), now);
    while (recent.size() > 1 && recent.getFirst().end() < now - TOLERANCE) {
      recent.removeFirst();
    }
    for (int i = 0; i < outputs.length; i++) {
      if (values[i] != outputs[i].value) {
        change(i, values[i], now);
      } else if (outputs[i].due && now - outputs[i].changedAt >= TOLERANCE) {
        expect(i, cycle);
      }
    }
    recent.add(cycle);
  }

  /** No more cycles follow, and a wait now ends exactly when it is due. */
  void stopped(long now, int[] values) {
    cycleEnded(now, values);
    for (int i = 0; i < outputs.length; i++) {
      if (outputs[i].due) {
        expect(i, inStop(now + TOLERANCE));
      }
    }
  }

  private static Cycle inStop(long time) {
    return new Cycle(time - MILLISECOND, time);
  }

  private void change(int index, int value, long now) {
    Output output = outputs[index];
    output.inARow = output.hasRested(now) ? 1 : output.inARow + 1;
    output.restless = output.inARow > MOST_CHANGES_IN_A_ROW || !allowance.test(index);
    if (output.due || !output.restless && now - start > TOLERANCE) {
      // A short pulse is looked at once, in its middle.
      long earliest = (output.changedAt + now) / 2;
      expect(
          index,
          recent.stream().filter(it -> it.end() >= earliest).findFirst().orElse(recent.getLast()));
    }
    if (output.restless) {
      skipped.merge(index, 1, Integer::sum);
    }
    if (output.changed) {
      output.longestGap = Math.max(output.longestGap, now - output.changedAt);
    }
    output.due = !output.restless;
    output.changed = true;
    output.changedAt = now;
    output.value = value;
  }

  private void expect(int index, Cycle cycle) {
    checks.computeIfAbsent(cycle, key -> new TreeMap<>()).put(index, outputs[index].value);
    outputs[index].due = false;
  }

  /**
   * The last part expects each output that has changed, unless it is still blinking.
   *
   * @param whole the time that was waited for
   * @param all whether it also expects those that have not changed
   */
  Split end(long now, Duration whole, boolean all) {
    Cycle last = recent.getLast().end() == now ? recent.getLast() : inStop(now);
    List<Part> parts = new ArrayList<>();
    long reached = start;
    for (var check : checks.headMap(last, false).entrySet()) {
      parts.add(new Part(waitFor(check.getKey(), reached), check.getValue()));
      reached = check.getKey().end();
    }
    Map<Integer, Integer> expected = new TreeMap<>();
    for (int i = 0; i < outputs.length; i++) {
      Output output = outputs[i];
      if ((all || output.changed) && (!output.restless || output.hasRested(now))) {
        expected.put(i, output.value);
      }
    }
    parts.add(new Part(parts.isEmpty() ? whole : waitFor(last, reached), expected));
    return new Split(parts, skipped);
  }

  /** The roundest time that leads to the end of this cycle. */
  private static Duration waitFor(Cycle cycle, long from) {
    long longest = cycle.end() - from;
    long unit = SECOND;
    while (unit > 1 && longest - longest % unit <= Math.max(0, cycle.begin() - from)) {
      unit /= 10;
    }
    return Duration.ofNanos(longest - longest % unit);
  }
}
