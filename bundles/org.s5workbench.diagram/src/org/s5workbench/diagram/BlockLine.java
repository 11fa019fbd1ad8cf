package org.s5workbench.diagram;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.model.Commented;
import org.s5workbench.model.Statement;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.model.ListingText;

/**
 * A line of a block as a diagram shows it: a statement, raw words or an actual parameter. It joins
 * the decoded code with the model's object.
 *
 * @param step for an actual parameter, its call
 * @param object the statement or actual parameter in the model, which must not be changed; null for
 *     an implied segment end, and in a block with errors
 * @param listing null for a line that an edit has made or changed
 * @param mnemonic of an actual parameter, the name of the formal one
 * @param operand as it is shown: absolute, a constant, {@code =NAME}, or empty
 * @param symbol the operand's symbol without its hyphen, or empty
 * @param type that of a formal operand, or that which an actual parameter must have
 */
public record BlockLine(
    Step step,
    CodeLine code,
    Commented object,
    ListingText listing,
    String mnemonic,
    String operand,
    String symbol,
    Optional<Operand> absolute,
    Optional<ParameterType> type) {
  private static final Set<Action> LOADS =
      EnumSet.of(
          Action.LOAD,
          Action.LOAD_BCD,
          Action.LOAD_FORMAL_BCD,
          Action.LOAD_FORMAL_WORD,
          Action.LOAD_FORMAL_DOUBLE);

  /** In the file, from 1. */
  public int line() {
    return code.line();
  }

  /** Whether an edit has made it, and it is not in the listing yet. */
  public boolean isNew() {
    return line() == 0;
  }

  /** In words from the end of the block's header. */
  public int offset() {
    return code.address();
  }

  public String label() {
    return object instanceof Statement statement && statement.getLabel() != null
        ? statement.getLabel()
        : "";
  }

  public String comment() {
    return object == null || object.getComment() == null ? "" : object.getComment().strip();
  }

  /** The comments on lines of their own above it. */
  public List<String> remarks() {
    return object == null ? List.of() : listing.remarksAbove(line());
  }

  /** The whole line; empty for an implied segment end. */
  public String text() {
    return code.kind() == CodeLine.Kind.IMPLIED_SEGMENT_END ? "" : listing.text(line());
  }

  /** Null for raw words and actual parameters. */
  public Action action() {
    return code.kind() == CodeLine.Kind.RAW || isActual() ? null : step.instruction().action();
  }

  public boolean is(Action... actions) {
    return Arrays.asList(actions).contains(action());
  }

  public boolean has(Effect... effects) {
    return action() != null && Arrays.asList(effects).contains(action().effect());
  }

  /** With a formal timer or counter, it is more exact than that of the step. */
  public Footprint footprint() {
    if (isActual()) {
      return Footprint.UNKNOWN;
    }
    return isOnTimerOrCounter()
        ? Footprint.of(action(), isOnTimer() ? Area.T : Area.C)
        : step.footprint();
  }

  public boolean isActual() {
    return code.kind() == CodeLine.Kind.ACTUAL_PARAMETER;
  }

  /** A blank line, a segment end or a NOP. */
  public boolean isPadding() {
    return is(Action.NO_OPERATION, Action.DISPLAY);
  }

  public boolean isScan() {
    return is(Action.AND, Action.AND_NOT, Action.OR, Action.OR_NOT);
  }

  public boolean opensBracket() {
    return is(Action.AND_OPEN, Action.OR_OPEN);
  }

  public boolean isLoad() {
    return LOADS.contains(action());
  }

  public boolean resets() {
    return is(Action.RESET, Action.RESET_BINARY, Action.RESET_DIGITAL);
  }

  /** Whether the RLO decides what it does. */
  public boolean usesRlo() {
    return has(Effect.USES_RLO, Effect.USES_EDGE, Effect.BRANCH);
  }

  /** Whether it starts a timer with ACCU 1, or sets a counter to it. */
  public boolean takesValue() {
    return usesRlo() && isOnTimerOrCounter() && footprint().reads(Storage.ACCU1);
  }

  public boolean isOnTimer() {
    return isOn(Area.T, ParameterType.TIMER);
  }

  public boolean isOnCounter() {
    return isOn(Area.C, ParameterType.COUNTER);
  }

  public boolean isOnTimerOrCounter() {
    return isOnTimer() || isOnCounter();
  }

  private boolean isOn(Area area, ParameterType formal) {
    return absolute.map(Operand::area).equals(Optional.of(area))
        || type.equals(Optional.of(formal));
  }
}
