package org.s5workbench.diagram.internal.layout;

import java.util.List;
import java.util.Optional;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Signal;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.internal.reading.RungJoiner;
import org.s5workbench.diagram.internal.reading.Trees;
import org.s5workbench.step5.Action;

/** A rung of a ladder diagram. Power enters each figure at the left end of its main wire. */
final class LadderLayout extends RungLayout {
  private static final int CELL = 96;
  private static final int COIL_COLUMN = 5 * CELL + STUB;
  private static final int HALF = 8;

  private final Signal rail;

  LadderLayout(Part.Rung rung) {
    super(rung);
    rail = Signals.ran(rung.statements().get(0));
  }

  @Override
  Figure figure() {
    Figure figure = rung.logic().map(this::source).orElseGet(Figure::new);
    Signal result = rung.logic().map(Signals::of).orElse(rail);
    if (rung.outputs().stream().anyMatch(Output.Transfer.class::isInstance)) {
      figure.add(outputs(Optional.empty()), STUB, 0);
    } else if (!rung.outputs().isEmpty()) {
      Figure outputs = outputs(Optional.of(result));
      figure
          .extendTo(
              Math.max(figure.width + STUB, COIL_COLUMN + CELL - Math.max(CELL, outputs.width)),
              result)
          .append(outputs);
    }
    return figure;
  }

  @Override
  Figure source(Logic logic) {
    return series(logic, rail);
  }

  @Override
  void connect(BoxFigure box, String name, Logic input) {
    Figure figure = source(input);
    box.inputFromLeft(
        name, figure.extendTo(figure.width + HALF, Signals.of(input)), Signals.of(input));
  }

  @Override
  Figure coil(Output output, Signal power) {
    BlockLine s = output.statement();
    return coil(output, s, s.is(Action.ASSIGN) ? "" : Titles.pin(s), power);
  }

  private Figure coil(Element element, BlockLine s, String letters, Signal power) {
    int reach = Math.max(12, Figure.widthOf(letters) / 2 + HALF);
    Figure figure =
        cell(element, s, reach, power)
            .add(
                new Shape.Arc(
                    new Bounds(CELL / 2 - reach, -HALF - 1, 14, 2 * HALF + 2), 110, 140, power))
            .add(
                new Shape.Arc(
                    new Bounds(CELL / 2 + reach - 14, -HALF - 1, 14, 2 * HALF + 2),
                    -70,
                    140,
                    power))
            .centred(CELL / 2, 0, letters, Role.FUNCTION);
    return figure.wire(
        CELL / 2 + reach, 0, element instanceof Output ? CELL / 2 + reach + HALF : CELL, 0, power);
  }

  private Figure series(Logic logic, Signal in) {
    Logic plain = Trees.withoutBrackets(logic);
    var figure = new Figure();
    Signal power = in;
    boolean afterParallel = false;
    for (Logic item : plain instanceof Logic.And ? plain.inputs() : List.of(plain)) {
      Logic shown = Trees.withoutBrackets(item);
      int inset = shown instanceof Logic.Contact ? 2 * HALF : 0;
      if (figure.width == 0
          && (inset > 0 || shown instanceof Logic.Or || shown instanceof Logic.Compare)) {
        figure.spots.add(gap(Spot.Kind.BEFORE, shown, inset));
      }
      // Two parallel connections on one upright would look like wires that cross.
      if (afterParallel && shown instanceof Logic.Or) {
        figure.extendTo(figure.width + STUB, power);
      }
      afterParallel = shown instanceof Logic.Or;
      figure.append(item(shown, power));
      if (!RungJoiner.isOpenBox(shown)) {
        figure.spots.add(gap(Spot.Kind.AFTER, shown, figure.width - inset));
      }
      power = power.and(Signals.of(item));
    }
    return figure;
  }

  private Figure item(Logic logic, Signal in) {
    Signal own = Signals.of(logic);
    if (logic instanceof Logic.Contact contact) {
      return contact(contact, in, own);
    } else if (logic instanceof Logic.Or) {
      return parallel(logic, in, in.and(own));
    } else if (logic instanceof Logic.Box box) {
      return box(box);
    } else if (logic instanceof Logic.Connector connector) {
      return series(connector.input(), in)
          .append(coil(connector, connector.assignment(), "#", own));
    } else if (logic instanceof Logic.Compare compare) {
      var box =
          new BoxFigure(Titles.comparison(compare.comparison()), own)
              .inputFromLeft("", new Figure(), in);
      return comparator(box, compare, in.and(own));
    }
    return series(logic, in);
  }

  private Figure contact(Logic.Contact contact, Signal in, Signal closed) {
    int left = CELL / 2 - HALF + 1;
    int right = CELL / 2 + HALF - 1;
    Figure figure =
        cell(contact, contact.scan(), HALF - 1, in)
            .add(new Shape.Line(left, -HALF, left, HALF, Role.ELEMENT, closed))
            .add(new Shape.Line(right, -HALF, right, HALF, Role.ELEMENT, closed));
    if (contact.isNegated()) {
      figure.add(new Shape.Line(left + 3, HALF - 1, right - 3, 1 - HALF, Role.ELEMENT, closed));
    }
    return figure.wire(right, 0, CELL, 0, in.and(closed));
  }

  /** The label, the spot and the incoming wire of a contact or coil. */
  private Figure cell(Element element, BlockLine s, int reach, Signal in) {
    Figure label = Labels.stacked(s);
    var figure =
        new Figure()
            .wire(0, 0, CELL / 2 - reach, 0, in)
            .add(label, (CELL - label.width) / 2, -HALF - Figure.HALF_LINE - 2);
    int top = Math.min(figure.top, -HALF - 3);
    figure.spots.add(
        spot(Spot.Kind.ELEMENT, element, s).apply(new Bounds(4, top, CELL - HALF, HALF + 3 - top)));
    return figure;
  }

  private Figure parallel(Logic or, Signal in, Signal out) {
    List<Figure> branches = or.inputs().stream().map(branch -> series(branch, in)).toList();
    int width = branches.stream().mapToInt(branch -> branch.width).max().orElseThrow();
    var figure = new Figure();
    int y = 0;
    for (int i = 0; i < branches.size(); i++) {
      Figure branch = branches.get(i).extendTo(width, in.and(Signals.of(or.inputs().get(i))));
      int from = y;
      y = i == 0 ? 0 : figure.bottom - branch.top + HALF;
      Signal below = Signals.of(new Logic.Or(or.inputs().subList(i, branches.size())));
      figure.wire(0, from, 0, y, in).wire(width, from, width, y, out.and(below)).add(branch, 0, y);
    }
    return figure;
  }
}
