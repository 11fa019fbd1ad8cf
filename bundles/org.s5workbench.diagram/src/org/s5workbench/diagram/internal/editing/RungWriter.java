package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.step5.Action;

/**
 * The statements of a rung in the form that STEP 5 can draw. Those of the listing keep their line.
 */
final class RungWriter {
  private final List<BlockLine> out = new ArrayList<>();
  private final ElementFactory factory;
  private final boolean padsOldBoxes;

  private RungWriter(ElementFactory factory, boolean padsOldBoxes) {
    this.factory = factory;
    this.padsOldBoxes = padsOldBoxes;
  }

  static List<BlockLine> write(Part.Rung rung, ElementFactory factory, boolean padsOldBoxes) {
    var writer = new RungWriter(factory, padsOldBoxes);
    rung.logic().ifPresent(writer::chain);
    rung.outputs().forEach(output -> writer.out.addAll(output.statements()));
    return writer.out;
  }

  /** Writes logic where a new logic operation starts. */
  private void chain(Logic logic) {
    List<Logic> inputs = logic.inputs();
    if (logic instanceof Logic.And) {
      for (Logic input : inputs) {
        if (input == inputs.get(0) && input instanceof Logic.Connector) {
          chain(input);
        } else {
          term(input, true);
        }
      }
    } else if (logic instanceof Logic.Or) {
      inputs.forEach(input -> branch(input, input == inputs.get(0)));
    } else if (logic instanceof Logic.Connector connector) {
      chain(connector.input());
      out.add(connector.assignment());
      add(connector.scan(), Action.AND);
    } else if (logic instanceof Logic.Box box) {
      box(box);
    } else if (logic instanceof Logic.Compare) {
      out.addAll(logic.statements());
    } else {
      term(logic, true);
    }
  }

  private void branch(Logic logic, boolean isFirst) {
    if (!(logic instanceof Logic.And) || logic.inputs().get(0) instanceof Logic.Connector) {
      term(logic, false);
      return;
    }
    if (!isFirst) {
      out.add(factory.plain(Action.OR_GROUP));
    }
    chain(logic);
  }

  private void term(Logic logic, boolean isAnd) {
    Action open = isAnd ? Action.AND_OPEN : Action.OR_OPEN;
    if (logic instanceof Logic.Contact contact) {
      add(contact.scan(), ElementFactory.scan(isAnd, contact.isNegated()));
    } else if (logic instanceof Logic.Bracket bracket) {
      add(bracket.open(), open);
      chain(bracket.inner());
      out.add(bracket.close());
    } else {
      out.add(factory.plain(open));
      chain(logic);
      out.add(factory.plain(Action.CLOSE));
    }
  }

  private void box(Logic.Box box) {
    boolean pads = padsOldBoxes || box.head().isNew();
    int next = 0;
    for (Logic.Pin pin : box.pins()) {
      next =
          pad(pads, next, PinOrder.of(box, pin.coil().statement()))
              + (pin.coil().value().isPresent() ? 2 : 1);
      chain(pin.input());
      out.addAll(pin.coil().statements());
    }
    for (Output.Transfer reading : box.readings()) {
      next = pad(pads, next, PinOrder.of(box, reading)) + 1;
      out.addAll(reading.statements());
    }
    pad(pads, next, PinOrder.ofQ(box) + (box.scan().isPresent() ? 0 : 1));
    box.scan().ifPresent(scan -> add(scan, Action.AND));
  }

  private int pad(boolean pads, int from, int to) {
    for (int pin = from; pads && pin < to; pin++) {
      out.add(factory.nop());
    }
    return Math.max(from, to);
  }

  private void add(BlockLine s, Action action) {
    out.add(s.is(action) ? s : factory.keeping(s, action));
  }
}
