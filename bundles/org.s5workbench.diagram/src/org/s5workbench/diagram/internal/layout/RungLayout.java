package org.s5workbench.diagram.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Shape;
import org.s5workbench.diagram.Signal;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.Value;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Mnemonics;

/** What ladder diagram and flowchart share: boxes, their operands, and the fan of outputs. */
abstract class RungLayout {
  static final int STUB = 16;
  private static final int GAP = 12;
  private static final int READING_COLUMNS = 12;
  private static final int READING_WIDTH = READING_COLUMNS * Shape.CHAR_WIDTH;

  final Part.Rung rung;

  RungLayout(Part.Rung rung) {
    this.rung = rung;
  }

  abstract Figure figure();

  /** Logic that starts from nothing, with its result at the right end of the main wire. */
  abstract Figure source(Logic logic);

  abstract void connect(BoxFigure box, String name, Logic input);

  abstract Figure coil(Output output, Signal power);

  final Function<Bounds, Spot> spot(Spot.Kind kind, Element element, BlockLine statement) {
    return bounds -> new Spot(kind, bounds, rung, Optional.of(element), statement);
  }

  final Spot gap(Spot.Kind kind, Logic logic, int x) {
    List<BlockLine> statements = logic.statements();
    return spot(kind, logic, statements.get(kind == Spot.Kind.BEFORE ? 0 : statements.size() - 1))
        .apply(new Bounds(x - GAP / 2, -GAP / 2, GAP, GAP));
  }

  /** The outputs one below the other; without power they are not wired. */
  final Figure outputs(Optional<Signal> power) {
    var figure = new Figure();
    int y = 0;
    for (Output output : rung.outputs()) {
      Figure next = output(output, power);
      int from = y;
      y = figure.shapes.isEmpty() ? 0 : figure.bottom - next.top + 6;
      figure.wire(0, from, 0, y, power.orElse(Signal.NONE)).add(next, 0, y);
    }
    return figure;
  }

  final Figure box(Logic.Box box) {
    BlockLine head = box.head();

    Signal state = Signals.of(box);
    Figure caption = Labels.stacked(head);
    var figure = new BoxFigure(Titles.of(box), state).caption(caption);
    for (Logic.Pin pin : box.pins()) {
      connect(figure, Titles.pin(pin.coil().statement()), pin.input());
      preset(figure, pin.coil());
    }
    Figure reading =
        head.isOnTimerOrCounter()
            ? new Figure().add(reading(head, 3, -Shape.LINE_HEIGHT - 2))
            : new Figure();
    figure.output("Q", reading);
    for (Output.Transfer transfer : box.readings()) {
      String name = transfer.value().statement().is(Action.LOAD) ? "BI" : "DE";
      transfer.targets().forEach(target -> figure.output(name, target(transfer, target)));
    }
    Function<Bounds, Spot> spot = spot(Spot.Kind.ELEMENT, box, head);
    return box.scan().isPresent() ? figure.buildWithResult(spot, STUB, state) : figure.build(spot);
  }

  /** Adds the two values to a box that may have an input already. */
  final Figure comparator(BoxFigure box, Logic.Compare compare, Signal result) {
    return box.input("Z1", value(compare.left()))
        .input("Z2", value(compare.right()))
        .buildWithResult(spot(Spot.Kind.ELEMENT, compare, compare.comparison()), STUB, result);
  }

  private Figure output(Output output, Optional<Signal> power) {
    BlockLine s = output.statement();
    Signal active = power.orElse(Signals.ran(s));
    if (output instanceof Output.Transfer transfer) {
      return transfer(transfer);
    }
    BoxFigure box;
    if (output instanceof Output.Call call && s.step().instruction().callsFunctionBlock()) {
      box = wired(new BoxFigure((s.mnemonic() + " " + call.name()).strip(), active), "", power);
      parameters(box, call, power.isPresent());
    } else if (output instanceof Output.Coil coil && coil.value().isPresent()) {
      box = wired(new BoxFigure(Titles.of(s), active), Titles.pin(s), power);
      preset(box, coil);
    } else {
      return coil(output, active);
    }
    return box.caption(Labels.stacked(s)).build(spot(Spot.Kind.ELEMENT, output, s));
  }

  private static BoxFigure wired(BoxFigure box, String name, Optional<Signal> power) {
    power.ifPresent(signal -> box.inputFromLeft(name, new Figure().extendTo(STUB, signal), signal));
    return box;
  }

  private void parameters(BoxFigure box, Output.Call call, boolean isWired) {
    if (isWired) {
      box.output("", new Figure());
    }
    for (BlockLine actual : call.actuals()) {
      if (actual.type().filter(type -> type.text(Mnemonics.ENGLISH).startsWith("Q")).isPresent()) {
        box.output(actual.mnemonic(), target(call, actual));
      } else {
        box.input(actual.mnemonic(), origin(call, actual));
      }
    }
  }

  private void preset(BoxFigure box, Output.Coil coil) {
    coil.value()
        .ifPresent(value -> box.input(coil.statement().isOnTimer() ? "TV" : "CV", value(value)));
  }

  private Figure transfer(Output.Transfer transfer) {
    Value value = transfer.value();
    BoxFigure box =
        value.arguments().isEmpty()
            ? new BoxFigure("MOVE", Signals.ran(transfer.statement())).input("", value(value))
            : calculation(value);
    transfer.targets().forEach(target -> box.output("", target(transfer, target)));
    return box.build(
        spot(
            Spot.Kind.ELEMENT,
            transfer,
            value.arguments().isEmpty() ? transfer.statement() : value.statement()));
  }

  private Figure value(Value value) {
    return value.arguments().isEmpty()
        ? origin(value, value.statement())
        : calculation(value)
            .buildWithResult(spot(Spot.Kind.OPERAND, value, value.statement()), STUB, Signal.NONE);
  }

  private BoxFigure calculation(Value value) {
    BlockLine s = value.statement();
    BoxFigure box =
        s.is(Action.TRANSFER)
            ? new BoxFigure("MOVE", Signals.ran(s)).caption(Labels.stacked(s))
            : new BoxFigure((s.mnemonic() + " " + s.operand()).strip(), Signals.ran(s));
    List<Value> arguments = value.arguments();
    for (int i = 0; i < arguments.size(); i++) {
      box.input(arguments.size() == 1 ? "" : "Z" + (i + 1), value(arguments.get(i)));
    }
    return box;
  }

  private Figure origin(Element owner, BlockLine s) {
    Figure label = operand(owner, s);
    int end = Math.max(label.width, hasReading(s) ? READING_WIDTH : 0) + 6;
    var figure =
        new Figure().add(label, end - label.width, 0).wire(end + 3, 0, end + STUB, 0, Signal.NONE);
    var room = new Bounds(end - READING_WIDTH, Figure.HALF_LINE, READING_WIDTH, Shape.LINE_HEIGHT);
    var flushRight =
        new Shape.Reading(
            room,
            Signals.value(s).andThen(value -> value.map(("%" + READING_COLUMNS + "s")::formatted)));
    return hasReading(s) ? figure.add(flushRight) : figure;
  }

  private Figure target(Element owner, BlockLine s) {
    var figure = new Figure().wire(0, 0, STUB - 3, 0, Signal.NONE).add(operand(owner, s), STUB, 0);
    return hasReading(s) ? figure.add(reading(s, STUB, Figure.HALF_LINE)) : figure;
  }

  private Figure operand(Element owner, BlockLine s) {
    Figure label = Labels.inline(s);
    label.spots.add(
        spot(Spot.Kind.OPERAND, owner, s)
            .apply(new Bounds(0, label.top, label.width, Shape.LINE_HEIGHT)));
    return label;
  }

  private static boolean hasReading(BlockLine s) {
    return s.absolute().filter(operand -> operand.block().isEmpty()).isPresent()
        || s.type().isPresent() && !s.isActual();
  }

  private static Shape reading(BlockLine s, int x, int y) {
    return new Shape.Reading(new Bounds(x, y, READING_WIDTH, Shape.LINE_HEIGHT), Signals.value(s));
  }
}
