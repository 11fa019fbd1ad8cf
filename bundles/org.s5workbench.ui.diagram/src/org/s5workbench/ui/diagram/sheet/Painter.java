package org.s5workbench.ui.diagram.sheet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Samples;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Strip;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.diagram.sheet.Section;

/** Paints the sections of a sheet. */
record Painter(GC gc, Viewport view, Palette palette, Fonts fonts) {
  private static final int BAND_HEIGHT = 20;
  private static final int CORNER = 6;
  private static final int[] DOTS = {2, 4};
  private static final Set<Role> FLUSH_LEFT = EnumSet.of(Role.CODE, Role.COMMENT, Role.REASON);

  /**
   * @param note what holds for its block in place of the badge
   */
  void heading(Section section, int width, Optional<String> note) {
    Rectangle at = view.of(new Bounds(Section.LEFT / 2, section.top() + 2, 0, BAND_HEIGHT));
    if (!section.isHead()) {
      gc.setBackground(palette.tint(palette.of(Role.WIRE), 12));
      gc.fillRectangle(0, at.y, width, at.height);
    }
    gc.setFont(fonts.bold());
    gc.setForeground(section.isHead() ? palette.of(Role.ELEMENT) : palette.heading());
    write(section.heading() + note.map("   (%s)"::formatted).orElse(""), at, false);
  }

  /** A field behind a spot, which is why it is painted first. */
  void highlight(Pick pick, Color colour, int percent) {
    Rectangle at = view.of(pick.bounds());
    gc.setBackground(palette.tint(colour, percent));
    gc.fillRoundRectangle(at.x - 3, at.y - 1, at.width + 6, at.height + 3, CORNER, CORNER);
  }

  void frame(Pick pick, Color colour, int style) {
    Rectangle at = view.of(pick.bounds());
    gc.setForeground(colour);
    gc.setLineWidth(1);
    gc.setLineStyle(style);
    gc.drawRoundRectangle(at.x - 3, at.y - 1, at.width + 5, at.height + 2, CORNER, CORNER);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** Paints a note in the top right corner, whatever the scrolling and the zoom. */
  void badge(String text, int width, Color colour) {
    Point extent = gc.stringExtent(text);
    var at = new Rectangle(width - extent.x - 5 * CORNER, 2, extent.x + 3 * CORNER, extent.y + 3);
    gc.setBackground(palette.tint(colour, 18));
    gc.fillRoundRectangle(at.x, at.y, at.width, at.height, at.height, at.height);
    gc.setForeground(colour);
    gc.setLineWidth(1);
    gc.drawRoundRectangle(at.x, at.y, at.width, at.height, at.height, at.height);
    gc.setForeground(palette.of(Role.ELEMENT));
    write(text, at, true);
  }

  /**
   * @param whyIdle why a strip has no status, if it has none
   */
  void drawing(
      Section section, Samples samples, Color power, Function<Strip, Optional<String>> whyIdle) {
    Rectangle clip = gc.getClipping();
    int top = view.sheetY(clip.y) - Shape.LINE_HEIGHT - section.drawingTop();
    int bottom = view.sheetY(clip.y + clip.height) + Shape.LINE_HEIGHT - section.drawingTop();
    Predicate<Bounds> inSight =
        bounds -> bounds.y() <= bottom && bounds.y() + bounds.height() >= top;
    List<Bounds> idle = new ArrayList<>();
    for (Strip strip : section.drawing().strips()) {
      if (inSight.test(strip.bounds())) {
        whyIdle
            .apply(strip)
            .ifPresent(
                reason -> {
                  idle.add(strip.bounds());
                  label(strip.bounds().moved(Section.LEFT, section.drawingTop()), reason);
                });
      }
    }
    for (Shape shape : section.drawing().shapes()) {
      Bounds bounds = shape.bounds();
      if (inSight.test(bounds)) {
        int middle = bounds.y() + bounds.height() / 2;
        boolean faint =
            idle.stream().anyMatch(it -> middle >= it.y() && middle < it.y() + it.height());
        shape(shape.moved(Section.LEFT, section.drawingTop()), samples, power, faint);
      }
    }
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  private void label(Bounds strip, String reason) {
    gc.setFont(fonts.of(Role.COMMENT));
    gc.setForeground(palette.of(Role.PIN));
    write(reason, view.of(strip.moved(strip.width() + 2 * CORNER, 0)), false);
  }

  private void shape(Shape shape, Samples samples, Color power, boolean faint) {
    Rectangle at = view.of(shape.bounds());
    if (shape instanceof Shape.Line line) {
      pen(line.role(), line.signal().isOn(samples), power, faint);
      gc.drawLine(view.x(line.x1()), view.y(line.y1()), view.x(line.x2()), view.y(line.y2()));
    } else if (shape instanceof Shape.Box box) {
      pen(Role.ELEMENT, box.signal().isOn(samples), power, faint);
      gc.drawRectangle(at);
    } else if (shape instanceof Shape.Arc arc) {
      pen(Role.ELEMENT, arc.signal().isOn(samples), power, faint);
      gc.drawArc(at.x, at.y, at.width, at.height, arc.start(), arc.degrees());
    } else if (shape instanceof Shape.Text text) {
      gc.setFont(fonts.of(text.role()));
      gc.setForeground(faint ? palette.idle() : palette.of(text.role()));
      write(text.text(), at, !FLUSH_LEFT.contains(text.role()));
    } else if (shape instanceof Shape.Reading reading) {
      gc.setFont(fonts.bold());
      gc.setForeground(faint ? palette.idle() : power);
      reading.value().apply(samples).ifPresent(value -> write(value, at, false));
    }
  }

  /** Power is also wider, and an idle wire dotted, for those who cannot tell the colours. */
  private void pen(Role role, boolean on, Color power, boolean faint) {
    gc.setForeground(faint ? palette.idle() : on ? power : palette.of(role));
    gc.setLineWidth(Math.max(1, (int) view.zoom()) + (on ? 2 : 0));
    gc.setLineDash(faint && role == Role.WIRE ? DOTS : null);
  }

  private void write(String text, Rectangle at, boolean centred) {
    Point extent = gc.stringExtent(text);
    gc.drawString(
        text,
        at.x + (centred ? (at.width - extent.x) / 2 : 0),
        at.y + (at.height - extent.y) / 2,
        true);
  }
}
