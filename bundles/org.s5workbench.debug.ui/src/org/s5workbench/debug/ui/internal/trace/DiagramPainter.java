package org.s5workbench.debug.ui.internal.trace;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.s5workbench.debug.internal.trace.TimeAxis;
import org.s5workbench.debug.internal.trace.TimingDiagram;
import org.s5workbench.notation.trace.Waveform;

/** Paints the names on the left, the times above, the waveforms, and the cursors over them. */
record DiagramPainter(
    GC gc,
    Palette palette,
    TimingDiagram diagram,
    Rectangle area,
    int origin,
    int topRow,
    int rowHeight) {
  private static final int MARGIN = 6;

  void paint() {
    gc.setBackground(palette.ground());
    gc.fillRectangle(area);
    List<Waveform> waveforms = diagram.trace().waveforms();
    int end = Math.min(waveforms.size(), topRow + area.height / rowHeight);
    for (int row = topRow; row < end; row++) {
      name(waveforms.get(row), top(row), row == diagram.row());
    }
    gc.setForeground(palette.grid());
    gc.drawLine(origin - 1, 0, origin - 1, area.height);
    gc.drawLine(0, rowHeight - 1, area.width, rowHeight - 1);
    gc.setClipping(origin, 0, area.width - origin, area.height);
    ticks();
    var waves = new WavePainter(gc, palette, diagram.axis(), origin);
    for (int row = topRow; row < end; row++) {
      waves.paint(
          waveforms.get(row), diagram.trace().end(), top(row) + 3, top(row) + rowHeight - 4);
    }
    // The CPUs of a rack are some microseconds apart, which is no step back.
    if (diagram.axis().x(diagram.trace().now()) < diagram.axis().x(diagram.trace().end())) {
      marker(diagram.trace().now(), "now", palette.now());
    }
    diagram.cursor(0).ifPresent(time -> marker(time, "A", palette.first()));
    diagram.cursor(1).ifPresent(time -> marker(time, "B", palette.second()));
  }

  private int top(int row) {
    return (row - topRow + 1) * rowHeight;
  }

  private int textTop() {
    return (rowHeight - gc.getFontMetrics().getHeight()) / 2;
  }

  private void name(Waveform waveform, int top, boolean selected) {
    gc.setBackground(selected ? palette.selected() : palette.ground());
    gc.fillRectangle(0, top, area.width, rowHeight);
    gc.setForeground(palette.text());
    gc.drawString(waveform.signal().title(), MARGIN, top + textTop(), true);
    String value = diagram.valueOf(waveform);
    int x = origin - MARGIN - gc.stringExtent(value).x;
    gc.fillRectangle(x - MARGIN, top, area.width, rowHeight);
    gc.setForeground(diagram.cursor(0).isPresent() ? palette.first() : palette.text());
    gc.drawString(value, x, top + textTop(), true);
  }

  private void ticks() {
    TimeAxis axis = diagram.axis();
    long tick = axis.tick();
    for (long time = (axis.left() + tick - 1) / tick * tick; axis.shows(time); time += tick) {
      int x = origin + axis.x(time);
      gc.setForeground(palette.grid());
      gc.drawLine(x, 0, x, area.height);
      gc.setForeground(palette.text());
      gc.drawString(TimeAxis.format(time), x + 3, textTop(), true);
    }
  }

  private void marker(long time, String name, Color colour) {
    if (diagram.axis().shows(time)) {
      int x = origin + diagram.axis().x(time);
      int width = gc.stringExtent(name).x + MARGIN;
      int left = x + width > area.width ? x - width + 1 : x;
      gc.setBackground(colour);
      gc.fillRectangle(x, 0, 1, area.height);
      gc.fillRectangle(left, 0, width, rowHeight - 4);
      gc.setForeground(palette.ground());
      gc.drawString(name, left + MARGIN / 2, textTop() - 2, true);
    }
  }
}
