package org.s5workbench.debug.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.s5workbench.notation.trace.Trace;
import org.s5workbench.notation.trace.Waveform;

/** What the timing diagram shows: the trace, the part in view, the selected row and the cursors. */
public final class TimingDiagram {
  private static final int SNAP_PIXELS = 6;

  private final TimeAxis axis = new TimeAxis();
  private final OptionalLong[] cursors = {OptionalLong.empty(), OptionalLong.empty()};
  private Trace trace = Trace.EMPTY;
  private int row;

  public void show(Trace newTrace) {
    boolean wentElsewhere = newTrace.now() != trace.now() && newTrace.now() < trace.end();
    trace = newTrace;
    axis.setRecording(trace.start(), trace.end());
    if (wentElsewhere) {
      axis.reveal(trace.now());
    }
    select(row);
  }

  public Trace trace() {
    return trace;
  }

  public TimeAxis axis() {
    return axis;
  }

  /** The time of cursor A (0) or B (1), if it is set. */
  public OptionalLong cursor(int cursor) {
    return cursors[cursor];
  }

  public int row() {
    return row;
  }

  public void select(int newRow) {
    row = Math.max(0, Math.min(newRow, trace.waveforms().size() - 1));
  }

  public Optional<Waveform> selected() {
    return trace.waveforms().stream().skip(row).findFirst();
  }

  /** On a change of the selected row, if one is near. The diagram then stands still. */
  public void placeCursor(int cursor, int x) {
    long time = axis.timeAt(Math.max(0, Math.min(x, axis.width())));
    long nearest =
        selected().stream()
            .flatMap(
                it ->
                    IntStream.of(it.indexAt(time), it.indexAt(time) + 1)
                        .filter(i -> i >= 0 && i < it.size())
                        .mapToObj(it::time))
            .filter(edge -> Math.abs(axis.x(edge) - x) <= SNAP_PIXELS)
            .min(Comparator.comparingLong(edge -> Math.abs(edge - time)))
            .orElse(time);
    cursors[cursor] = OptionalLong.of(nearest);
    axis.moveTo(axis.left() - 1);
  }

  /** To the next or the previous change of the selected row. */
  public void jumpCursor(int cursor, boolean forwards) {
    long from = cursors[cursor].orElse(cursors[0].orElse(forwards ? axis.left() : trace.end() + 1));
    selected()
        .ifPresent(
            waveform -> {
              int index = forwards ? waveform.indexAt(from) + 1 : waveform.indexAt(from - 1);
              if (index >= 0 && index < waveform.size()) {
                cursors[cursor] = OptionalLong.of(waveform.time(index));
                axis.moveTo(axis.left() - 1);
                axis.reveal(waveform.time(index));
              }
            });
  }

  public void removeCursors() {
    Arrays.fill(cursors, OptionalLong.empty());
  }

  /** At cursor A, or else where the rack is. */
  public String valueOf(Waveform waveform) {
    int index = waveform.indexAt(cursors[0].orElse(trace.now()));
    return index < 0 ? "" : Integer.toString(waveform.signal().number(waveform.value(index)));
  }

  /** The cursors' times and their distance. */
  public String measurement() {
    List<String> parts = new ArrayList<>();
    cursors[0].ifPresent(time -> parts.add("A = " + TimeAxis.format(time)));
    cursors[1].ifPresent(time -> parts.add("B = " + TimeAxis.format(time)));
    if (parts.size() == cursors.length) {
      parts.add("B − A = " + TimeAxis.format(cursors[1].getAsLong() - cursors[0].getAsLong()));
    }
    return String.join("     ", parts);
  }
}
