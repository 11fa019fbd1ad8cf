package org.s5workbench.notation.trace;

import java.util.Arrays;

/** The changes of one signal, oldest first. Nothing is known of it before the first. */
public final class Waveform {
  private final Signal signal;
  private final long[] times;
  private final int[] values;
  private final int size;
  private final boolean shortened;

  Waveform(Signal signal, long[] times, int[] values, int size, boolean shortened) {
    this.signal = signal;
    this.times = times;
    this.values = values;
    this.size = size;
    this.shortened = shortened;
  }

  public Signal signal() {
    return signal;
  }

  public int size() {
    return size;
  }

  /** In nanoseconds of simulated time; each is later than the one before. */
  public long time(int index) {
    return times[index];
  }

  public int value(int index) {
    return values[index];
  }

  /** Whether its oldest changes were given up for lack of memory. */
  public boolean isShortened() {
    return shortened;
  }

  /** The index of the last change that is not after this time, or -1. */
  public int indexAt(long nanos) {
    int found = Arrays.binarySearch(times, 0, size, nanos);
    return found >= 0 ? found : -found - 2;
  }
}
