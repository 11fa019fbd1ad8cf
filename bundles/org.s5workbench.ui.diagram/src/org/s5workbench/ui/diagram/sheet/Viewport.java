package org.s5workbench.ui.diagram.sheet;

import org.eclipse.swt.graphics.Rectangle;
import org.s5workbench.diagram.Bounds;

/**
 * Turns a sheet's units into the pixels of a canvas. Scaling each figure, not the whole canvas,
 * keeps lines and letters sharp.
 *
 * @param left how far the canvas is scrolled, in pixels
 */
public record Viewport(double zoom, int left, int top) {
  int scaled(int length) {
    return (int) Math.round(length * zoom);
  }

  int x(int onSheet) {
    return scaled(onSheet) - left;
  }

  int y(int onSheet) {
    return scaled(onSheet) - top;
  }

  Rectangle of(Bounds b) {
    return new Rectangle(
        x(b.x()), y(b.y()), x(b.x() + b.width()) - x(b.x()), y(b.y() + b.height()) - y(b.y()));
  }

  public int sheetX(int pixel) {
    return (int) ((pixel + left) / zoom);
  }

  public int sheetY(int pixel) {
    return (int) ((pixel + top) / zoom);
  }
}
