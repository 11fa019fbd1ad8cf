package org.s5workbench.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.diagram.internal.editing.BlockEditor;
import org.s5workbench.diagram.internal.editing.ElementFactory;
import org.s5workbench.diagram.internal.editing.RungChanges;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/**
 * The edits of a block's diagrams. Each gives the change of the listing's text, and changes nothing
 * itself. Spots must come from drawings of this very block. An edit is refused if it would bring an
 * error, or logic that cannot be drawn.
 */
public final class Edits {
  private final BlockEditor editor;
  private final ElementFactory factory;

  /**
   * @param text of the listing as the editor has it, which may differ from the compiled one in its
   *     line breaks
   */
  public Edits(Program program, CompiledBlock block, String text) {
    factory = new ElementFactory(program, block);
    editor = new BlockEditor(program, block, text, factory);
  }

  /** Inserts in series: into a gap, behind an element, or in front of an output. */
  public ListingChange insert(Spot spot, Insert what) throws EditRefused {
    return editor.rewrite(spot, rung(spot).insert(spot, what));
  }

  /**
   * Opens a branch before one element and closes it behind another of the same line, or the same.
   * On an OR gate it adds an input.
   *
   * @param what a contact or comparator
   */
  public ListingChange branch(Spot from, Spot to, Insert what) throws EditRefused {
    return editor.rewrite(from, rung(from).branch(from, to, what));
  }

  public ListingChange negate(Spot spot) throws EditRefused {
    if (spot.element().orElse(null) instanceof Logic.Contact contact) {
      BlockLine scan = contact.scan();
      boolean isAnd = scan.is(Action.AND, Action.AND_NOT);
      return editor.respell(
          spot,
          Map.of(scan, factory.keeping(scan, ElementFactory.scan(isAnd, !contact.isNegated()))));
    }
    throw new EditRefused("Only a contact can be negated.");
  }

  /**
   * A branch goes with its last contact, a pin with its last input, and a rung with its last
   * output. A box or connector leaves its first input in its place.
   */
  public ListingChange delete(Spot spot) throws EditRefused {
    return editor.rewrite(spot, rung(spot).delete(spot));
  }

  /**
   * Adds an output below the selected one, or else last. A conditional jump, call or end stays
   * last.
   */
  public ListingChange addOutput(Spot spot, NewOutput output) throws EditRefused {
    return editor.rewrite(spot, rung(spot).addOutput(spot, factory.output(output)));
  }

  /**
   * Gives a timer or counter a further input.
   *
   * @param action RESET, or for a counter also COUNT_UP, COUNT_DOWN or SET
   * @param value for SET; else it is ignored
   */
  public ListingChange addPin(Spot box, Action action, Insert input, String value)
      throws EditRefused {
    return editor.rewrite(box, rung(box).addPin(box, action, input, value));
  }

  /**
   * At a {@link Spot.Kind#NEW_RUNG}, or else above the spot's part.
   *
   * @param input empty for a transfer or an unconditional call or jump
   */
  public ListingChange addRung(Spot spot, Optional<Insert> input, NewOutput output)
      throws EditRefused {
    Optional<Logic> logic =
        input.isEmpty() ? Optional.empty() : Optional.of(factory.leaf(input.get()));
    BlockLine next =
        spot.kind() == Spot.Kind.NEW_RUNG ? spot.statement() : spot.part().statements().get(0);
    return editor.insertRung(
        next, new Part.Rung(List.of(), logic, List.of(factory.output(output))));
  }

  /** Adds an empty segment below this one. */
  public ListingChange addSegment(Network above, String title) throws EditRefused {
    List<BlockLine> statements = above.statements();
    return editor.addSegment(statements.get(statements.size() - 1), title.strip());
  }

  /** For a box or connector, all its statements that name the operand are changed. */
  public ListingChange changeOperand(Spot spot, String operand) throws EditRefused {
    Map<BlockLine, BlockLine> changes = new HashMap<>();
    for (BlockLine old : naming(spot)) {
      changes.put(old, factory.withOperand(old, operand));
    }
    return editor.respell(spot, changes);
  }

  private static List<BlockLine> naming(Spot spot) throws EditRefused {
    Element element = spot.element().orElse(null);
    if (element == null || spot.named().isEmpty()) {
      throw new EditRefused("There is no operand here.");
    } else if (spot.kind() == Spot.Kind.ELEMENT && element instanceof Logic.Box box) {
      return Sequence.of(
          box.pins().stream().map(pin -> pin.coil().statement()).toList(),
          box.readings().stream().map(Output.Transfer::value).toList(),
          box.scan());
    }
    return element instanceof Logic.Connector connector
        ? List.of(connector.assignment(), connector.scan())
        : List.of(spot.statement());
  }

  private RungChanges rung(Spot spot) throws EditRefused {
    if (spot.part() instanceof Part.Rung rung) {
      return new RungChanges(rung, factory);
    }
    throw new EditRefused("These statements can only be edited as STL.");
  }
}
