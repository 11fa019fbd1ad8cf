package org.s5workbench.diagram.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Role;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Signal;
import org.s5workbench.diagram.Spot;

/** A box with figures at its pins. The first input and the first output lie on the main wire. */
final class BoxFigure {
  private static final int PAD = 5;
  private static final int ROW = 20;
  private static final int MIN_WIDTH = 36;

  /** With a signal, the figure starts at the left edge, and a wire joins it to the box. */
  private record Pin(String name, Figure figure, Optional<Signal> fromLeft) {}

  private final String title;
  private final Signal signal;
  private final List<Pin> inputs = new ArrayList<>();
  private final List<Pin> outputs = new ArrayList<>();
  private final Figure figure = new Figure();
  private Figure caption = new Figure();
  private Bounds bounds;

  BoxFigure(String title, Signal signal) {
    this.title = title;
    this.signal = signal;
  }

  BoxFigure input(String name, Figure source) {
    inputs.add(new Pin(name, source, Optional.empty()));
    return this;
  }

  BoxFigure inputFromLeft(String name, Figure source, Signal power) {
    inputs.add(new Pin(name, source, Optional.of(power)));
    return this;
  }

  BoxFigure output(String name, Figure target) {
    outputs.add(new Pin(name, target, Optional.empty()));
    return this;
  }

  /** Sets the text that stands centred above the box. */
  BoxFigure caption(Figure text) {
    caption = text;
    return this;
  }

  /** The spot is made for the bounds of the box. */
  Figure build(Function<Bounds, Spot> spot) {
    int names =
        widest(inputs, pin -> Figure.widthOf(pin.name))
            + widest(outputs, pin -> Figure.widthOf(pin.name));
    int width =
        Math.max(
            Math.max(MIN_WIDTH, caption.width),
            Math.max(names + 4 * PAD, Figure.widthOf(title) + 2 * PAD));
    int left = widest(inputs, pin -> pin.figure.width);
    int top = -ROW / 2 - (names == 0 ? 0 : Shape.LINE_HEIGHT + 2);
    int last = column(inputs, (pin, y) -> placeInput(pin, left, y));
    int spotIndex = figure.spots.size();
    last =
        Math.max(
            last,
            column(
                outputs,
                (pin, y) ->
                    figure
                        .add(pin.figure, left + width, y)
                        .text(
                            left + width - PAD - Figure.widthOf(pin.name), y, pin.name, Role.PIN)));
    bounds = new Bounds(left, top, width, last + ROW / 2 - top);
    figure
        .add(new Shape.Box(bounds, signal))
        .centred(left + width / 2, top + ROW / 2, title, Role.FUNCTION);
    figure.add(caption, left + (width - caption.width) / 2, top - caption.bottom - 2);
    figure.spots.add(spotIndex, spot.apply(bounds));
    return figure;
  }

  /** Builds it with a wire from the first output to beyond all that hangs on the others. */
  Figure buildWithResult(Function<Bounds, Spot> spot, int stub, Signal result) {
    build(spot);
    return figure.wire(bounds.x() + bounds.width(), 0, figure.width + stub, 0, result);
  }

  private void placeInput(Pin pin, int left, int y) {
    pin.fromLeft.ifPresent(power -> pin.figure.extendTo(left, power));
    figure.add(pin.figure, left - pin.figure.width, y).text(left + PAD, y, pin.name, Role.PIN);
  }

  /** Places pins one below the other, and returns the y of the last. */
  private static int column(List<Pin> pins, BiConsumer<Pin, Integer> place) {
    int y = 0;
    for (int i = 0; i < pins.size(); i++) {
      y +=
          i == 0
              ? 0
              : Math.max(ROW, pins.get(i - 1).figure.bottom - pins.get(i).figure.top + PAD + 1);
      place.accept(pins.get(i), y);
    }
    return y;
  }

  private static int widest(List<Pin> pins, Function<Pin, Integer> width) {
    return pins.stream().mapToInt(width::apply).max().orElse(0);
  }
}
