package org.s5workbench.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Insert;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.NewOutput;
import org.s5workbench.diagram.Part;
import org.s5workbench.diagram.Spot;
import org.s5workbench.diagram.sheet.Pick;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.Place;

/** The forms of each edit at a selected spot; none where the edit makes no sense. */
public final class EditOffers {

  private final Pick pick;
  private final Spot spot;
  private final Element element;
  private final Catalogue catalogue;

  public EditOffers(Program program, Pick pick) {
    this.pick = pick;
    spot = pick.spot();
    element = spot.element().orElse(null);
    catalogue = new Catalogue(program, pick.section().block());
  }

  public List<Variant> contact() {
    if (spot.kind() == Spot.Kind.NEW_RUNG) {
      return rung();
    }
    return only(
        hasLogic(), Choice.placed(catalogue.leaves(), (edits, leaf) -> edits.insert(spot, leaf)));
  }

  /** A branch around all elements from that spot to the selected one. */
  public List<Variant> branchFrom(Pick start) {
    return only(
        element instanceof Logic && start.spot().part() == spot.part(),
        Choice.placed(catalogue.leaves(), (edits, leaf) -> edits.branch(start.spot(), spot, leaf)));
  }

  public List<Variant> box() {
    return only(
        hasLogic(), Choice.placed(catalogue.boxes(), (edits, box) -> edits.insert(spot, box)));
  }

  public List<Variant> coil() {
    if (spot.kind() == Spot.Kind.NEW_RUNG) {
      return rung();
    }
    return only(
        hasLogic(), Choice.placed(catalogue.coils(), (edits, coil) -> edits.addOutput(spot, coil)));
  }

  /** In a rung with logic the call is conditional. Elsewhere it gets a rung of its own. */
  public List<Variant> call() {
    return hasLogic()
        ? Choice.placed(catalogue.calls(true), (edits, call) -> edits.addOutput(spot, call))
        : Choice.placed(
            catalogue.calls(false), (edits, call) -> edits.addRung(spot, Optional.empty(), call));
  }

  public List<Variant> rung() {
    List<Variant> all = new ArrayList<>();
    catalogue.coils().forEach(coil -> all.add(rung(coil)));
    all.addAll(
        Choice.placed(
            catalogue.unconditional(),
            (edits, output) -> edits.addRung(spot, Optional.empty(), output)));
    return all;
  }

  private Variant rung(Choice<NewOutput> coil) {
    return new Variant(
        coil.name(),
        Stream.concat(Stream.of(catalogue.field("Contact", Action.AND)), coil.fields().stream())
            .toList(),
        (edits, v) ->
            edits.addRung(
                spot,
                Optional.of(new Insert.Contact(v.get(0), false)),
                coil.make().apply(v.subList(1, v.size()))));
  }

  public List<Variant> segment() {
    Network above = pick.section().network().orElseThrow();
    return List.of(
        new Variant(
            "",
            List.of(new Field("Title", "", "")),
            (edits, v) -> edits.addSegment(above, v.get(0))));
  }

  public List<Variant> pin() {
    if (!(element instanceof Logic.Box box) || spot.kind() != Spot.Kind.ELEMENT) {
      return List.of();
    }
    Variant reset = pin("Reset", Action.RESET);
    return box.head().isOnCounter()
        ? List.of(
            reset,
            pin("Count up", Action.COUNT_UP),
            pin("Count down", Action.COUNT_DOWN),
            pin("Set", Action.SET))
        : only(box.head().isOnTimer(), List.of(reset));
  }

  private Variant pin(String name, Action action) {
    Field contact = catalogue.field("Contact", Action.AND);
    return new Variant(
        catalogue.name(name, action),
        action == Action.SET ? List.of(contact, catalogue.count()) : List.of(contact),
        (edits, v) ->
            edits.addPin(spot, action, new Insert.Contact(v.get(0), false), v.get(v.size() - 1)));
  }

  public List<Variant> operand() {
    return spot.named().filter(named -> element != null).stream()
        .map(
            named ->
                new Variant(
                    "",
                    List.of(operandOf(named)),
                    (edits, v) -> edits.changeOperand(spot, v.get(0))))
        .toList();
  }

  /** The field starts with the operand as it is written, absolute or as a symbol. */
  private static Field operandOf(BlockLine statement) {
    Place place = statement.listing().operandPlace(statement.line());
    int start = place.column() - 1;
    String text = statement.text();
    return new Field(
        "Operand", text.substring(0, start), text.substring(start, start + place.length()));
  }

  public List<Variant> negate() {
    return only(
        element instanceof Logic.Contact && !spot.isGap(),
        List.of(new Variant("", List.of(), (edits, v) -> edits.negate(spot))));
  }

  public List<Variant> delete() {
    return only(
        spot.kind() == Spot.Kind.ELEMENT,
        List.of(new Variant("", List.of(), (edits, v) -> edits.delete(spot))));
  }

  private boolean hasLogic() {
    return spot.kind() != Spot.Kind.NEW_RUNG
        && spot.part() instanceof Part.Rung rung
        && rung.logic().isPresent();
  }

  private static List<Variant> only(boolean fits, List<Variant> variants) {
    return fits ? variants : List.of();
  }
}
