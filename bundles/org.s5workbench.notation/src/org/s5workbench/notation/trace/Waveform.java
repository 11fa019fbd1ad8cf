package org.s5workbench.notation.trace;

import java.util.Arrays;

/**
 * The changes of one signal, oldest first. Nothing is known of it before the first.
 *
 * @param size how much of the arrays counts; they belong to the recorder, and must not be changed
 * @param isShortened whether its oldest changes were given up for lack of memory
 */
public record Waveform(Signal signal, long[] times, int[] values, int size, boolean isShortened) {
  /** In nanoseconds of simulated time; each is later than the one before. */
  public long time(int index) {
    return times[index];
  }

  public int value(int index) {
    return values[index];
  }

  /** The index of the last change that is not after this time, or -1. */
  public int indexAt(long nanos) {
    int found = Arrays.binarySearch(times, 0, size, nanos);
    return found >= 0 ? found : -found - 2;
  }
}
