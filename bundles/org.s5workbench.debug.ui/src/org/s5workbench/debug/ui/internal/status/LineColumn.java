package org.s5workbench.debug.ui.internal.status;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IViewportListener;
import org.eclipse.jface.text.JFaceTextUtil;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.rulers.AbstractContributedRulerColumn;
import org.s5workbench.debug.ui.internal.editor.EditorLine;

/**
 * A ruler column of the STL editor that can also tint lines of the text, and takes room only when
 * it has something to show.
 */
abstract class LineColumn extends AbstractContributedRulerColumn {
  /** Is told of each line in sight. */
  private interface LinePainter {
    void paint(int line, int top, int height);
  }

  private final Listener tinting = event -> tintText(event.gc);
  private CompositeRuler ruler;
  private Canvas canvas;
  private StyledText text;
  private int width;

  /** Called once the canvas has been made. */
  abstract void connect();

  /**
   * @param line from 1
   */
  abstract void paint(GC gc, int line, int top, int height);

  /** Sets the background and alpha to lay over a line of the text; false for none. */
  abstract boolean tint(GC gc, int line);

  @Override
  public final Control createControl(CompositeRuler parentRuler, Composite parent) {
    ruler = parentRuler;
    text = ruler.getTextViewer().getTextWidget();
    canvas = new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paintColumn(event.gc));

    IViewportListener scrolling = offset -> canvas.redraw();
    ITextViewer viewer = ruler.getTextViewer();
    viewer.addViewportListener(scrolling);
    canvas.addDisposeListener(
        event -> {
          viewer.removeViewportListener(scrolling);
          if (!text.isDisposed()) {
            text.removeListener(SWT.Paint, tinting);
          }
        });
    connect();
    return canvas;
  }

  private void paintColumn(GC gc) {
    gc.setBackground(text.getBackground());
    gc.fillRectangle(canvas.getClientArea());
    gc.setFont(text.getFont());
    forLinesInSight((line, top, height) -> paint(gc, line, top, height));
  }

  private void tintText(GC gc) {
    Color background = gc.getBackground();
    forLinesInSight(
        (line, top, height) -> {
          if (tint(gc, line)) {
            gc.fillRectangle(0, top, text.getClientArea().width, height);
          }
        });
    gc.setAlpha(255);
    gc.setBackground(background);
  }

  private void forLinesInSight(LinePainter painter) {
    int last = width == 0 ? -1 : JFaceTextUtil.getPartialBottomIndex(text);
    for (int index = JFaceTextUtil.getPartialTopIndex(text); index <= last; index++) {
      // What stands above a line, such as a code mining, is not part of it.
      int top = text.getLinePixel(index) + text.getLineVerticalIndent(index);
      painter.paint(
          JFaceTextUtil.widgetLine2ModelLine(ruler.getTextViewer(), index) + 1,
          top,
          text.getLineHeight());
    }
  }

  /** From 1. */
  final int lineAt(int y) {
    return ruler.toDocumentLineNumber(y) + 1;
  }

  final StyledText text() {
    return text;
  }

  final Optional<IFile> file() {
    return EditorLine.fileOf(getEditor());
  }

  /** 0 hides the column. */
  final void resize(int newWidth) {
    if (newWidth != width) {
      width = newWidth;
      // Added last, the tint also covers what other painters draw into the line.
      text.removeListener(SWT.Paint, tinting);
      text.addListener(SWT.Paint, tinting);
      ruler.relayout();
      text.redraw();
    }
    canvas.redraw();
  }

  @Override
  public final int getWidth() {
    return width;
  }

  @Override
  public final Control getControl() {
    return canvas;
  }

  @Override
  public void redraw() {
    if (canvas != null && !canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  @Override
  public void setFont(Font font) {}

  @Override
  public void setModel(IAnnotationModel model) {}
}
