package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Logic;
import org.s5workbench.diagram.Output;
import org.s5workbench.diagram.Part;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** Joins rungs in a row to connectors and boxes. The order of the statements never changes. */
public final class RungJoiner {
  /** Rungs that could stand alone are not joined to more elements in a row than this. */
  private static final int MAX_LENGTH = 8;

  private final boolean inBracket;

  private RungJoiner(boolean inBracket) {
    this.inBracket = inBracket;
  }

  static List<Part.Rung> inBracket(List<Part.Rung> rungs) {
    return new RungJoiner(true).fold(rungs);
  }

  /** Joins the rungs of a segment. Only the first of them may have a label. */
  static List<Part.Rung> inSegment(List<Part.Rung> rungs) {
    return new RungJoiner(false).fold(rungs);
  }

  /** A box whose Q is not scanned. */
  public static boolean isOpenBox(Logic logic) {
    return logic instanceof Logic.Box box && box.scan().isEmpty();
  }

  private interface Join {
    Optional<Part.Rung> of(Part.Rung first, Part.Rung second);
  }

  private List<Part.Rung> fold(List<Part.Rung> rungs) {
    List<Part.Rung> boxed =
        pass(rungs, this::connector).stream().map(RungJoiner::startBox).toList();
    return pass(pass(boxed, RungJoiner::morePins), this::scanOfBox);
  }

  private static List<Part.Rung> pass(List<Part.Rung> rungs, Join join) {
    List<Part.Rung> result = new ArrayList<>();
    for (Part.Rung rung : rungs) {
      int last = result.size() - 1;
      boolean fits =
          last >= 0
              && result.get(last).statements().size() + rung.statements().size()
                  <= Part.Rung.MOST_STATEMENTS;
      Optional<Part.Rung> joined = fits ? join.of(result.get(last), rung) : Optional.empty();
      joined
          .filter(one -> !Hazards.writesAfterScan(one.logic().orElseThrow()))
          .ifPresentOrElse(one -> result.set(last, one), () -> result.add(rung));
    }
    return result;
  }

  private Optional<Part.Rung> connector(Part.Rung first, Part.Rung second) {
    return onlyPin(first)
        .filter(pin -> pin.coil().statement().is(Action.ASSIGN))
        .filter(
            pin ->
                inBracket
                    || pin.coil()
                        .statement()
                        .absolute()
                        .filter(flag -> flag.area() == Area.F || flag.area() == Area.S)
                        .isPresent())
        .flatMap(
            pin ->
                feed(
                    first,
                    second,
                    pin.coil().statement(),
                    scan -> new Logic.Connector(pin.input(), pin.coil().statement(), scan)));
  }

  private Optional<Part.Rung> scanOfBox(Part.Rung first, Part.Rung second) {
    return openBox(first)
        .flatMap(
            box ->
                feed(
                    first,
                    second,
                    box.head(),
                    scan -> new Logic.Box(box.pins(), box.readings(), Optional.of(scan))));
  }

  /** Puts an element in the place of the scan with which the second rung starts. */
  private Optional<Part.Rung> feed(
      Part.Rung first, Part.Rung second, BlockLine written, Function<BlockLine, Logic> element) {
    Optional<BlockLine> scan =
        second
            .logic()
            .map(logic -> logic.statements().get(0))
            .filter(s -> s.is(Action.AND, Action.OR) && s.operand().equals(written.operand()));
    boolean apart =
        first.statements().get(first.statements().size() - 1).step().isBlankLine()
            || !second.statements().get(0).remarks().isEmpty();
    return scan.map(
            s ->
                Trees.replace(second.logic().orElseThrow(), new Logic.Contact(s), element.apply(s)))
        .filter(logic -> inBracket || !apart && length(logic) <= MAX_LENGTH)
        .map(logic -> joined(first, second, logic, second.outputs()));
  }

  /** A timer or counter is a box even with one pin; a bit needs both S and R. */
  private static Part.Rung startBox(Part.Rung rung) {
    return onlyPin(rung)
        .filter(
            pin ->
                pin.coil().statement().isOnTimerOrCounter()
                    && !pin.coil().statement().resets()
                    && !pin.coil().statement().is(Action.ENABLE))
        .map(pin -> new Part.Rung(rung.statements(), Optional.of(boxOf(pin)), List.of()))
        .orElse(rung);
  }

  private static Optional<Part.Rung> morePins(Part.Rung first, Part.Rung second) {
    return openBox(first)
        .or(
            () ->
                onlyPin(first)
                    .filter(pin -> setsOrResetsBit(pin.coil().statement()))
                    .map(RungJoiner::boxOf))
        .flatMap(box -> withPin(box, second).or(() -> withReading(box, second)))
        .map(box -> joined(first, second, box, List.of()));
  }

  private static Optional<Logic.Box> withPin(Logic.Box box, Part.Rung rung) {
    return onlyPin(rung)
        .or(() -> openBox(rung).map(one -> one.pins().get(0)))
        .filter(
            pin ->
                box.readings().isEmpty()
                    && fits(box, pin.coil().statement())
                    && !Hazards.reads(pin, box.head()))
        .map(
            pin ->
                new Logic.Box(Trees.concat(box.pins(), List.of(pin)), List.of(), Optional.empty()));
  }

  private static boolean fits(Logic.Box box, BlockLine s) {
    Stream<BlockLine> taken = box.pins().stream().map(pin -> pin.coil().statement());
    return s.operand().equals(box.head().operand())
        && (s.isOnTimerOrCounter() || setsOrResetsBit(s))
        && taken.noneMatch(
            other -> other.mnemonic().equals(s.mnemonic()) || other.takesValue() && s.takesValue());
  }

  private static Optional<Logic.Box> withReading(Logic.Box box, Part.Rung rung) {
    if (box.head().isOnTimerOrCounter()
        && rung.outputs().size() == 1
        && rung.outputs().get(0) instanceof Output.Transfer transfer
        && transfer.value().arguments().isEmpty()
        && transfer.value().statement().operand().equals(box.head().operand())) {
      return Optional.of(
          new Logic.Box(
              box.pins(), Trees.concat(box.readings(), List.of(transfer)), Optional.empty()));
    }
    return Optional.empty();
  }

  private static boolean setsOrResetsBit(BlockLine s) {
    return !s.isOnTimerOrCounter() && (s.is(Action.SET) || s.resets());
  }

  private static Logic.Box boxOf(Logic.Pin pin) {
    return new Logic.Box(List.of(pin), List.of(), Optional.empty());
  }

  private static Optional<Logic.Box> openBox(Part.Rung rung) {
    return rung.logic().filter(RungJoiner::isOpenBox).map(Logic.Box.class::cast);
  }

  private static Optional<Logic.Pin> onlyPin(Part.Rung rung) {
    return rung.outputs().size() == 1 && rung.outputs().get(0) instanceof Output.Coil coil
        ? rung.logic().map(logic -> new Logic.Pin(logic, coil))
        : Optional.empty();
  }

  private static Part.Rung joined(
      Part.Rung first, Part.Rung second, Logic logic, List<Output> outputs) {
    return new Part.Rung(
        Trees.concat(first.statements(), second.statements()), Optional.of(logic), outputs);
  }

  private static int length(Logic logic) {
    IntStream inputs = logic.inputs().stream().mapToInt(RungJoiner::length);
    if (logic instanceof Logic.And) {
      return inputs.sum();
    }
    return inputs.max().orElse(0)
        + (logic instanceof Logic.Or || logic instanceof Logic.Bracket ? 0 : 1);
  }
}
