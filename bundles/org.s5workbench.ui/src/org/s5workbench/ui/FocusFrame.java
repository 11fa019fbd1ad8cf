package org.s5workbench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/**
 * Shows that a control has the keyboard where the system does not: a table without a selection, or
 * a check box without a text. The frame is painted on the parent, which must leave it room.
 */
public final class FocusFrame {
  /** The room that it needs on each side, in pixels. */
  public static final int WIDTH = 2;

  private FocusFrame() {}

  /** A composite that leaves that room around its one child. */
  public static Composite room(Composite parent) {
    var room = new Composite(parent, SWT.NONE);
    var layout = new FillLayout();
    layout.marginWidth = WIDTH;
    layout.marginHeight = WIDTH;
    room.setLayout(layout);
    return room;
  }

  public static void around(Control control) {
    around(control, control);
  }

  /**
   * @param outline a composite that the control fills
   */
  public static void around(Control control, Control outline) {
    Composite parent = outline.getParent();
    Listener redraw = event -> parent.redraw();
    control.addListener(SWT.FocusIn, redraw);
    control.addListener(SWT.FocusOut, redraw);
    outline.addListener(SWT.Resize, redraw);
    outline.addListener(SWT.Move, redraw);
    parent.addListener(
        SWT.Paint,
        event -> {
          if (control.isFocusControl()) {
            Rectangle at = outline.getBounds();
            event.gc.setForeground(event.display.getSystemColor(SWT.COLOR_LIST_SELECTION));
            event.gc.setLineWidth(WIDTH);
            event.gc.drawRectangle(
                at.x - WIDTH / 2, at.y - WIDTH / 2, at.width + WIDTH, at.height + WIDTH);
          }
        });
  }
}
