package org.s5workbench.debug.ui.internal.trace;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.s5workbench.debug.internal.trace.TimeAxis;
import org.s5workbench.debug.internal.trace.TimingDiagram;
import org.s5workbench.notation.trace.Trace;

/** The timing diagram with its mouse, keys and scroll bars. */
final class TraceCanvas {
  private static final int SCROLL_STEPS = 1_000_000;

  final TimingDiagram diagram = new TimingDiagram();
  final Canvas canvas;
  private final Runnable changed;
  private int origin;
  private int topRow;
  private int rowHeight = 1;

  /**
   * @param changed is told when the cursors or the selection may have changed
   */
  TraceCanvas(Composite parent, Runnable changed) {
    this.changed = changed;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    canvas.addListener(
        SWT.Paint,
        event ->
            new DiagramPainter(
                    event.gc,
                    Palette.on(parent),
                    diagram,
                    canvas.getClientArea(),
                    origin,
                    topRow,
                    rowHeight)
                .paint());
    canvas.addListener(SWT.Resize, event -> measure());
    on(SWT.MouseDown, this::pressed);
    on(SWT.MouseVerticalWheel, this::wheel);
    on(SWT.KeyDown, this::key);
    canvas.addListener(SWT.MouseMove, this::dragged);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection,
            event -> {
              topRow = canvas.getVerticalBar().getSelection();
              canvas.redraw();
            });
  }

  private void on(int type, Consumer<Event> action) {
    canvas.addListener(
        type,
        event -> {
          action.accept(event);
          update();
        });
  }

  void show(Trace trace) {
    boolean otherRows = trace.waveforms().size() != diagram.trace().waveforms().size();
    diagram.show(trace);
    if (otherRows) {
      measure();
    }
    update();
  }

  private void measure() {
    var gc = new GC(canvas);
    int names =
        diagram.trace().waveforms().stream()
            .mapToInt(it -> gc.stringExtent(it.signal().title() + "  -000000").x)
            .max()
            .orElse(0);
    rowHeight = gc.getFontMetrics().getHeight() + 7;
    gc.dispose();
    origin = Math.min(names + 12, canvas.getClientArea().width / 3);
    diagram.axis().setWidth(canvas.getClientArea().width - origin);
    update();
  }

  private int rowsInView() {
    return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
  }

  void update() {
    TimeAxis axis = diagram.axis();
    int thumb = Math.max(1, (int) ((double) axis.span() / axis.length() * SCROLL_STEPS));
    canvas
        .getHorizontalBar()
        .setValues(
            (int) Math.ceil(axis.position() * SCROLL_STEPS),
            0,
            SCROLL_STEPS,
            thumb,
            Math.max(1, thumb / 10),
            thumb);
    int rows = Math.max(diagram.trace().waveforms().size(), rowsInView());
    topRow = Math.min(topRow, rows - rowsInView());
    canvas.getVerticalBar().setValues(topRow, 0, rows, rowsInView(), 1, rowsInView());
    canvas.redraw();
    changed.run();
  }

  private void scrolled() {
    ScrollBar bar = canvas.getHorizontalBar();
    boolean atEnd = bar.getSelection() + bar.getThumb() >= bar.getMaximum();
    diagram.axis().scrollTo(atEnd ? 1 : (double) bar.getSelection() / SCROLL_STEPS);
    canvas.redraw();
  }

  private static int cursorOf(Event event) {
    return (event.stateMask & SWT.SHIFT) == 0 ? 0 : 1;
  }

  private void pressed(Event event) {
    canvas.setFocus();
    if (event.y >= rowHeight) {
      diagram.select(topRow + event.y / rowHeight - 1);
    }
    if (event.button == 1 && event.x >= origin) {
      diagram.placeCursor(cursorOf(event), event.x - origin);
    }
  }

  private void dragged(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0 && event.x >= origin) {
      diagram.placeCursor(cursorOf(event), event.x - origin);
      update();
    }
  }

  private void wheel(Event event) {
    TimeAxis axis = diagram.axis();
    int notch = Integer.signum(event.count);
    event.doit = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0;
    if ((event.stateMask & SWT.MOD1) != 0) {
      axis.zoom(Math.pow(1.5, -notch), axis.timeAt(Math.max(0, event.x - origin)));
    } else if (!event.doit) {
      axis.moveTo(axis.left() - notch * axis.span() / 10);
    }
  }

  private void key(Event event) {
    TimeAxis axis = diagram.axis();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoom(0.5);
      case '-' -> zoom(2);
      case '0' -> axis.showAll();
      case SWT.HOME -> axis.moveTo(0);
      case SWT.END -> axis.moveTo(Long.MAX_VALUE);
      case SWT.PAGE_UP -> axis.moveTo(axis.left() - axis.span());
      case SWT.PAGE_DOWN -> axis.moveTo(axis.left() + axis.span());
      case SWT.ARROW_LEFT -> diagram.jumpCursor(cursorOf(event), false);
      case SWT.ARROW_RIGHT -> diagram.jumpCursor(cursorOf(event), true);
      case SWT.ARROW_UP -> selectAndReveal(diagram.row() - 1);
      case SWT.ARROW_DOWN -> selectAndReveal(diagram.row() + 1);
      case SWT.ESC -> diagram.removeCursors();
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  void zoom(double factor) {
    diagram.axis().zoom(factor, diagram.cursor(0));
  }

  private void selectAndReveal(int row) {
    diagram.select(row);
    topRow = Math.max(Math.min(topRow, diagram.row()), diagram.row() - rowsInView() + 1);
  }
}
