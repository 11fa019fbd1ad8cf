package org.s5workbench.notation.trace;

import java.util.Arrays;

/** The recording of one signal. Its arrays are only appended to, so waveforms can share them. */
final class Track {
  private static final int SMALLEST = 16;

  final Signal signal;
  private long[] times = new long[SMALLEST];
  private int[] values = new int[SMALLEST];
  private int size;
  private boolean shortened;

  Track(Signal signal) {
    this.signal = signal;
  }

  int size() {
    return size;
  }

  /**
   * Adds a change, and tells whether the track has grown. A time before the last change is a
   * replay, and is ignored.
   */
  boolean add(long nanos, int value) {
    if (size > 0 && (nanos < times[size - 1] || value == values[size - 1])) {
      return false;
    } else if (size > 0 && nanos == times[size - 1]) {
      values[size - 1] = value;
      return false;
    } else if (size == times.length) {
      keep(0, size);
    }
    times[size] = nanos;
    values[size++] = value;
    return true;
  }

  void forgetOlderHalf() {
    keep(size / 2, size);
    shortened = true;
  }

  void forgetAfter(long nanos) {
    keep(0, waveform().indexAt(nanos) + 1);
  }

  private void keep(int from, int to) {
    size = to - from;
    int end = from + Math.max(SMALLEST, 2 * size);
    times = Arrays.copyOfRange(times, from, end);
    values = Arrays.copyOfRange(values, from, end);
  }

  Waveform waveform() {
    return new Waveform(signal, times, values, size, shortened);
  }
}
