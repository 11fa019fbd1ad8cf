package org.s5workbench.notation.trace;

import java.util.List;

/**
 * What has been recorded so far; any thread may read it. Times are simulated nanoseconds.
 *
 * @param now where the rack is, which is before the end after a step backwards
 */
public record Trace(List<Waveform> waveforms, long now, long end) {
  public static final Trace EMPTY = new Trace(List.of(), 0, 0);

  public long start() {
    return waveforms.stream().mapToLong(waveform -> waveform.time(0)).min().orElse(end);
  }
}
