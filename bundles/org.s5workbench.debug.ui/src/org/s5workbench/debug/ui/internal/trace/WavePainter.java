package org.s5workbench.debug.ui.internal.trace;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.s5workbench.debug.internal.trace.TimeAxis;
import org.s5workbench.notation.trace.Waveform;

/** Paints waveforms, in a time that grows with the pixels and not with the changes. */
record WavePainter(GC gc, Palette palette, TimeAxis axis, int origin) {
  /** Every change shows as at least a line, however short it is. */
  void paint(Waveform waveform, long end, int top, int bottom) {
    gc.setForeground(palette.line());
    int index = Math.max(0, waveform.indexAt(axis.left()));
    int from = axis.x(waveform.time(index));
    while (from <= axis.width()) {
      int last = waveform.indexAt(axis.timeAt(Math.max(from, 0) + 1) - 1);
      last = from < 0 ? index : Math.max(index, last);
      int dense = from;
      int to = endOf(waveform, last, end);
      while (to - dense <= 1 && last + 1 < waveform.size() && to <= axis.width()) {
        dense = to;
        last = Math.max(last + 1, waveform.indexAt(axis.timeAt(dense + 1) - 1));
        to = endOf(waveform, last, end);
      }
      steady(waveform, last, dense, to, top, bottom);
      if (last > 0) {
        gc.setBackground(palette.line());
        gc.fillRectangle(origin + from, top, dense - from + 1, bottom - top + 1);
      }
      if (last + 1 == waveform.size()) {
        return;
      }
      index = last + 1;
      from = to;
    }
  }

  private int endOf(Waveform waveform, int index, long end) {
    return axis.x(index + 1 < waveform.size() ? waveform.time(index + 1) : end);
  }

  private void steady(Waveform waveform, int index, int from, int to, int top, int bottom) {
    boolean bit = waveform.signal().bits() == 1;
    int value = waveform.value(index);
    if (bit && value != 0) {
      gc.setBackground(palette.fill());
      gc.fillRectangle(origin + from, top, to - from, bottom - top + 1);
    }
    if (!bit || value != 0) {
      gc.drawLine(origin + from, top, origin + to, top);
    }
    if (!bit || value == 0) {
      gc.drawLine(origin + from, bottom, origin + to, bottom);
    }
    if (!bit && to - from > 12) {
      label(
          Integer.toString(waveform.signal().number(value)),
          Math.max(from, 0),
          Math.min(to, axis.width()),
          (top + bottom) / 2);
    }
  }

  private void label(String text, int from, int to, int middle) {
    Point size = gc.stringExtent(text);
    if (size.x + 4 <= to - from) {
      gc.setForeground(palette.text());
      gc.drawString(text, origin + (from + to - size.x) / 2 + 1, middle - size.y / 2 + 1, true);
      gc.setForeground(palette.line());
    }
  }
}
