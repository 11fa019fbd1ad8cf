package org.s5workbench.diagram.internal.layout;

import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Signal;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.internal.reading.RungJoiner;
import org.s5workbench.diagram.internal.reading.Trees;

/** A rung of a control system flowchart. */
final class FlowchartLayout extends RungLayout {
  private static final int CIRCLE = 8;
  private static final int LEAD = 26;
  private static final int FIRST_COLUMN = 140;

  FlowchartLayout(Part.Rung rung) {
    super(rung);
  }

  @Override
  Figure figure() {
    Figure figure =
        rung.logic()
            .map(this::source)
            .orElseGet(Figure::new)
            .append(outputs(rung.logic().map(Signals::of)));
    int box =
        figure.shapes.stream()
            .filter(Shape.Box.class::isInstance)
            .mapToInt(shape -> shape.bounds().x())
            .min()
            .orElse(0);
    return new Figure().add(figure, Math.max(0, FIRST_COLUMN - box), 0);
  }

  @Override
  Figure source(Logic bracketed) {
    Logic logic = Trees.withoutBrackets(bracketed);
    Figure figure = element(logic, Signals.of(logic));
    if (!RungJoiner.isOpenBox(logic)) {
      figure.spots.add(gap(Spot.Kind.AFTER, logic, figure.width - CIRCLE));
    }
    return figure;
  }

  @Override
  void connect(BoxFigure box, String name, Logic input) {
    box.input(name, source(input));
  }

  @Override
  Figure coil(Output output, Signal power) {
    BlockLine s = output.statement();
    var box =
        new BoxFigure(Titles.pin(s), power)
            .output("", new Figure().add(Labels.inline(s), Shape.CHAR_WIDTH, 0));
    if (rung.logic().isPresent()) {
      box.input("", new Figure().extendTo(STUB, power));
    }
    return box.build(spot(Spot.Kind.ELEMENT, output, s));
  }

  private Figure element(Logic logic, Signal result) {
    if (logic instanceof Logic.Contact contact) {
      return input(contact, result);
    } else if (logic instanceof Logic.Box box) {
      return box(box);
    } else if (logic instanceof Logic.Compare compare) {
      return comparator(
          new BoxFigure(Titles.comparison(compare.comparison()), result), compare, result);
    }
    var box =
        new BoxFigure(
            logic instanceof Logic.And ? "&" : logic instanceof Logic.Or ? ">=1" : "#", result);
    logic.inputs().forEach(input -> connect(box, "", input));
    BlockLine s = logic.statements().get(0);
    if (logic instanceof Logic.Connector connector) {
      s = connector.assignment();
      box.caption(Labels.stacked(s));
    }
    return box.buildWithResult(spot(Spot.Kind.ELEMENT, logic, s), LEAD, result);
  }

  private Figure input(Logic.Contact contact, Signal result) {
    Figure figure = Labels.inline(contact.scan());
    int end = figure.width + LEAD;
    figure.spots.add(
        spot(Spot.Kind.ELEMENT, contact, contact.scan())
            .apply(new Bounds(0, -Figure.HALF_LINE, end - 2 * CIRCLE, Shape.LINE_HEIGHT)));
    figure.wire(
        figure.width + 4,
        0,
        end - (contact.isNegated() ? CIRCLE : 0),
        0,
        Signals.status(contact.scan(), true));
    return contact.isNegated()
        ? figure.add(
            new Shape.Arc(new Bounds(end - CIRCLE, -CIRCLE / 2, CIRCLE, CIRCLE), 0, 360, result))
        : figure;
  }
}
