package org.s5workbench.notation.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Walks through all waveforms of a trace together, from one time of change to the next. */
final class Changes {
  private final List<Waveform> waveforms;
  private final int[] next;
  private final PriorityQueue<Integer> waiting;
  private long time;

  Changes(Trace trace) {
    waveforms = trace.waveforms();
    next = new int[waveforms.size()];
    waiting =
        new PriorityQueue<>(
            Comparator.comparingLong(this::nextTime).thenComparing(Comparator.naturalOrder()));
    IntStream.range(0, next.length).forEach(waiting::add);
  }

  private long nextTime(int signal) {
    return waveforms.get(signal).time(next[signal]);
  }

  /** The numbers of the signals that change next; none at the end. */
  List<Integer> advance() {
    List<Integer> changed = new ArrayList<>();
    time = waiting.isEmpty() ? time : nextTime(waiting.peek());
    while (!waiting.isEmpty() && nextTime(waiting.peek()) == time) {
      int signal = waiting.remove();
      changed.add(signal);
      if (++next[signal] < waveforms.get(signal).size()) {
        waiting.add(signal);
      }
    }
    return changed;
  }

  long time() {
    return time;
  }

  /** Of a signal that has just changed. */
  int value(int signal) {
    return waveforms.get(signal).value(next[signal] - 1);
  }
}
