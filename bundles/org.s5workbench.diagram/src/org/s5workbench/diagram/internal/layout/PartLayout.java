package org.s5workbench.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Drawing;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Representation;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.Strip;

/** Puts parts one below the other, each with its label and comments. */
public final class PartLayout {
  private static final int MARGIN = 8;
  private static final int COLUMNS = 96;
  private static final int GAP_WIDTH = 200;

  private final Figure page = new Figure();
  private final Representation representation;
  private final List<Strip> strips = new ArrayList<>();
  private int y;

  private PartLayout(Representation representation) {
    this.representation = representation;
  }

  public static Drawing draw(List<Part> parts, Representation representation) {
    var layout = new PartLayout(representation);
    parts.forEach(layout::add);
    int width = Math.max(layout.page.width, GAP_WIDTH) + 2 * MARGIN;
    return new Drawing(
        width,
        layout.y,
        List.copyOf(layout.page.shapes),
        List.copyOf(layout.page.spots),
        List.copyOf(layout.strips));
  }

  private void add(Part part) {
    List<BlockLine> statements = part.statements();
    int top = y;
    gap(part, statements.get(0));
    if (part instanceof Part.Rung rung && representation != Representation.STL) {
      int width = rung(rung);
      Strip.of(new Bounds(0, top, MARGIN + width, y - top), statements).ifPresent(strips::add);
      if (representation == Representation.LAD) {
        page.wire(MARGIN, top, MARGIN, y, Signals.ran(statements.get(0)));
      }
    } else {
      stl(part);
    }
    BlockLine last = statements.get(statements.size() - 1);
    if (last.step().endsSegment() && statements.size() > 1) {
      gap(part, last);
    }
  }

  /** Room for a new rung in front of a statement. */
  private void gap(Part part, BlockLine next) {
    var bounds = new Bounds(MARGIN, y, GAP_WIDTH, MARGIN);
    page.spots.add(new Spot(Spot.Kind.NEW_RUNG, bounds, part, Optional.empty(), next));
    y += MARGIN;
  }

  /** Draws a rung, and returns its width. */
  private int rung(Part.Rung rung) {
    List<BlockLine> statements = rung.statements();
    String label = statements.get(0).label();
    paragraph(label.isEmpty() ? "" : label + ":", Role.LABEL);
    statements.forEach(s -> s.remarks().forEach(remark -> paragraph(remark, Role.COMMENT)));
    Figure figure =
        (representation == Representation.LAD ? new LadderLayout(rung) : new FlowchartLayout(rung))
            .figure();
    page.add(figure, MARGIN, y - figure.top);
    y += figure.bottom - figure.top + MARGIN / 2;
    for (BlockLine s : statements) {
      if (!s.comment().isEmpty()) {
        String subject =
            s.isPadding() ? "" : (s.operand().isEmpty() ? s.mnemonic() : s.operand()) + ": ";
        paragraph(subject + s.comment(), Role.COMMENT);
      }
    }
    y += MARGIN;
    return figure.width;
  }

  private void stl(Part part) {
    if (part instanceof Part.Stl stl && representation != Representation.STL) {
      paragraph("STL: " + stl.reason().text(), Role.REASON);
    }
    for (BlockLine s : part.statements()) {
      s.remarks().forEach(remark -> paragraph("; " + remark, Role.COMMENT));
      if (!s.text().isEmpty()) {
        String text = s.text().replace('\t', ' ').stripTrailing();
        var bounds =
            new Bounds(2 * MARGIN, y, Math.max(GAP_WIDTH, Figure.widthOf(text)), Shape.LINE_HEIGHT);
        page.spots.add(new Spot(Spot.Kind.LINE, bounds, part, Optional.empty(), s));
        page.add(new Shape.Text(bounds.x(), y, text, Role.CODE, s.absolute()));
        Strip.of(bounds, List.of(s)).ifPresent(strips::add);
        y += Shape.LINE_HEIGHT;
      }
    }
    y += MARGIN / 2;
  }

  private void paragraph(String text, Role role) {
    for (String line : Labels.wrap(text, COLUMNS)) {
      page.add(new Shape.Text(2 * MARGIN, y, line, role, Optional.empty()));
      y += Shape.LINE_HEIGHT;
    }
  }
}
