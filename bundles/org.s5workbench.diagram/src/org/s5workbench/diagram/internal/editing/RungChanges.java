package org.s5workbench.diagram.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.EditRefused;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Insert;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.internal.reading.RungJoiner;
import org.s5workbench.diagram.internal.reading.Trees;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Effect;

/** What each edit makes of a rung's logic and outputs. */
public final class RungChanges {
  private final Part.Rung rung;
  private final ElementFactory factory;

  public RungChanges(Part.Rung rung, ElementFactory factory) {
    this.rung = rung;
    this.factory = factory;
  }

  public Part.Rung insert(Spot spot, Insert what) throws EditRefused {
    Logic shown = spot.element().orElse(null) instanceof Logic logic ? logic : root();
    Logic at = shown instanceof Logic.And ? shown : bracketed(shown);
    if (RungJoiner.isOpenBox(shown)) {
      throw new EditRefused("Add a coil to the box first.");
    }
    boolean before = spot.kind() == Spot.Kind.BEFORE;
    if (what instanceof Insert.Contact || what instanceof Insert.Comparator) {
      Logic leaf = factory.leaf(what);
      return replacing(at, Trees.series(before ? List.of(leaf, at) : List.of(at, leaf)));
    }
    Logic line = lineOf(at);
    List<Logic> items = line == at ? List.of(at) : line.inputs();
    int end = items.indexOf(at) + (before ? 0 : 1);
    if (end == 0) {
      throw new EditRefused("A box or connector needs a contact before it.");
    }
    Logic box = factory.behind(Trees.withoutBrackets(Trees.series(items.subList(0, end))), what);
    return replacing(
        line, Trees.series(Trees.concat(List.of(box), items.subList(end, items.size()))));
  }

  public Part.Rung branch(Spot from, Spot to, Insert what) throws EditRefused {
    Logic leaf = factory.leaf(what);
    Logic first = logicAt(from);
    if (RungJoiner.isOpenBox(first)) {
      throw new EditRefused("Add a coil to the box first.");
    }
    if (first.equals(logicAt(to))) {
      Logic at = first instanceof Logic.Or ? first : bracketed(first);
      return replacing(at, Trees.parallel(List.of(at, leaf)));
    }
    // The lines come outermost first, and the branch goes around as little as it can.
    Logic line =
        Trees.all(root())
            .filter(one -> holds(one, first) && holds(one, to.element().orElseThrow()))
            .reduce((outer, inner) -> inner)
            .filter(Logic.And.class::isInstance)
            .orElseThrow(() -> new EditRefused("A branch must open and close on the same line."));
    List<Logic> items = new ArrayList<>(line.inputs());
    int[] ends =
        IntStream.range(0, items.size())
            .filter(
                i -> holds(items.get(i), first) || holds(items.get(i), to.element().orElseThrow()))
            .toArray();
    if (ends.length != 2) {
      throw new EditRefused("A branch must open and close on the same line.");
    }
    List<Logic> bridged = items.subList(ends[0], ends[1] + 1);
    Logic parallel = Trees.parallel(List.of(Trees.series(List.copyOf(bridged)), leaf));
    bridged.clear();
    bridged.add(parallel);
    return replacing(line, Trees.series(items));
  }

  public Part.Rung delete(Spot spot) throws EditRefused {
    if (spot.kind() != Spot.Kind.ELEMENT) {
      throw new EditRefused("Select a contact, coil or box to delete.");
    }
    if (spot.element().orElseThrow() instanceof Output output) {
      return without(output);
    }
    Logic shown = logicAt(spot);
    Logic at = bracketed(shown);
    if (RungJoiner.isOpenBox(shown)) {
      return with(Optional.empty(), List.of());
    } else if (shown instanceof Logic.Box || shown instanceof Logic.Connector) {
      return replacing(at, shown.inputs().get(0));
    }
    Logic parent =
        parent(at)
            .filter(one -> one.inputs().size() > 1)
            .orElseThrow(
                () -> new EditRefused("This is the only input; delete what it drives instead."));
    if (parent instanceof Logic.Box box) {
      return replacing(
          box,
          new Logic.Box(
              box.pins().stream().filter(pin -> !pin.input().equals(at)).toList(),
              box.readings(),
              box.scan()));
    }
    List<Logic> rest = parent.inputs().stream().filter(input -> !input.equals(at)).toList();
    return rest.size() == 1
        ? replacing(bracketed(parent), Trees.withoutBrackets(rest.get(0)))
        : replacing(parent, Trees.withInputs(parent, rest));
  }

  public Part.Rung addOutput(Spot spot, Output output) throws EditRefused {
    Logic logic = root();
    List<Output> outputs = new ArrayList<>(rung.outputs());
    int free = (int) outputs.stream().filter(one -> !one.statement().has(Effect.BRANCH)).count();
    boolean branches = output.statement().has(Effect.BRANCH);
    if (!output.statement().has(Effect.USES_RLO, Effect.USES_EDGE, Effect.BRANCH)) {
      throw new EditRefused("This does not depend on the RLO, and needs a rung of its own.");
    } else if (branches && free < outputs.size()) {
      throw new EditRefused("A rung can hold only one conditional jump, call or block end.");
    }
    int selected = spot.element().orElse(null) instanceof Output one ? outputs.indexOf(one) : -1;
    outputs.add(branches || selected < 0 ? free : Math.min(free, selected + 1), output);
    if (logic instanceof Logic.Box box && box.scan().isEmpty()) {
      logic =
          new Logic.Box(
              box.pins(),
              box.readings(),
              Optional.of(factory.statement(Action.AND, factory.operandOf(box.head()))));
    }
    return with(Optional.of(logic), outputs);
  }

  public Part.Rung addPin(Spot spot, Action action, Insert input, String value) throws EditRefused {
    if (!(logicAt(spot) instanceof Logic.Box box)) {
      throw new EditRefused("Select a timer or counter.");
    }
    Logic.Pin pin = factory.pin(factory.leaf(input), action, factory.operandOf(box.head()), value);
    BlockLine added = pin.coil().statement();
    int place = PinOrder.of(box, added);
    List<Logic.Pin> pins = new ArrayList<>(box.pins());
    if (pins.stream().anyMatch(other -> PinOrder.of(box, other.coil().statement()) == place)) {
      throw new EditRefused("This input is in use.");
    }
    pins.add(
        (int)
            pins.stream()
                .takeWhile(other -> PinOrder.of(box, other.coil().statement()) < place)
                .count(),
        pin);
    return replacing(box, new Logic.Box(pins, box.readings(), box.scan()));
  }

  private Part.Rung without(Output output) throws EditRefused {
    List<Output> rest = rung.outputs().stream().filter(other -> !other.equals(output)).toList();
    Logic logic = rung.logic().map(Trees::withoutBrackets).orElse(null);
    if (output.statement().is(Action.BLOCK_END)) {
      throw new EditRefused("A block needs its end.");
    } else if (!rest.isEmpty()) {
      return with(rung.logic(), rest);
    } else if (logic instanceof Logic.Box box) {
      return with(Optional.of(new Logic.Box(box.pins(), box.readings(), Optional.empty())), rest);
    } else if (logic instanceof Logic.Connector connector) {
      return with(
          Optional.of(connector.input()),
          List.of(new Output.Coil(Optional.empty(), connector.assignment())));
    } else if (logic != null
        && Trees.all(logic)
            .anyMatch(one -> one instanceof Logic.Box || one instanceof Logic.Connector)) {
      throw new EditRefused(
          "The rung's boxes and connectors would go with its last output; delete them first.");
    }
    return with(Optional.empty(), rest);
  }

  private Logic root() throws EditRefused {
    return rung.logic().orElseThrow(() -> new EditRefused("This rung does not depend on the RLO."));
  }

  private static Logic logicAt(Spot spot) throws EditRefused {
    if (spot.element().orElse(null) instanceof Logic logic) {
      return logic;
    }
    throw new EditRefused("Select a contact, gate or box.");
  }

  private static boolean holds(Logic logic, Element element) {
    return Trees.all(logic).anyMatch(element::equals);
  }

  private Optional<Logic> parent(Logic logic) {
    return rung.logic().stream()
        .flatMap(Trees::all)
        .filter(one -> one.inputs().contains(logic))
        .findFirst();
  }

  private Logic bracketed(Logic logic) {
    return parent(logic).filter(Logic.Bracket.class::isInstance).map(this::bracketed).orElse(logic);
  }

  private Logic lineOf(Logic logic) {
    return parent(logic).filter(Logic.And.class::isInstance).orElse(logic);
  }

  private Part.Rung replacing(Logic old, Logic replacement) throws EditRefused {
    return with(Optional.of(Trees.replace(root(), old, replacement)), rung.outputs());
  }

  private Part.Rung with(Optional<Logic> logic, List<Output> outputs) {
    return new Part.Rung(rung.statements(), logic, outputs);
  }
}
