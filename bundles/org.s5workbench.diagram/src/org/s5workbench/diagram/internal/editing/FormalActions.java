package org.s5workbench.diagram.internal.editing;

import org.s5workbench.diagram.BlockLine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.ParameterType;

/** Some operations are spelt differently on a formal operand. */
final class FormalActions {
  private FormalActions() {}

  static Action fitted(Action action, ParameterType type) {
    boolean cell = type == ParameterType.TIMER || type == ParameterType.COUNTER;
    Action fitted =
        switch (action) {
          case RESET -> cell ? Action.RESET_DIGITAL : Action.RESET_BINARY;
          case SET -> type == ParameterType.COUNTER ? Action.EXTENDED_PULSE_OR_SET : action;
          case START_EXTENDED_PULSE -> Action.EXTENDED_PULSE_OR_SET;
          case START_STORED_ON_DELAY, COUNT_UP -> Action.STORED_ON_DELAY_OR_UP;
          case START_OFF_DELAY, COUNT_DOWN -> Action.OFF_DELAY_OR_DOWN;
          case LOAD_BCD -> Action.LOAD_FORMAL_BCD;
          case LOAD ->
              type == ParameterType.DATA_KG ? Action.LOAD_FORMAL_DOUBLE : Action.LOAD_FORMAL_WORD;
          default -> action;
        };
    return type.suits(fitted) ? fitted : action;
  }

  /** What the statement would be on an absolute operand. */
  static Action plain(BlockLine s) {
    Action action = s.action();
    return switch (action) {
      case RESET_BINARY, RESET_DIGITAL -> Action.RESET;
      case EXTENDED_PULSE_OR_SET -> s.isOnTimer() ? Action.START_EXTENDED_PULSE : Action.SET;
      case STORED_ON_DELAY_OR_UP -> s.isOnTimer() ? Action.START_STORED_ON_DELAY : Action.COUNT_UP;
      case OFF_DELAY_OR_DOWN -> s.isOnTimer() ? Action.START_OFF_DELAY : Action.COUNT_DOWN;
      case LOAD_FORMAL_BCD -> Action.LOAD_BCD;
      case LOAD_FORMAL_WORD, LOAD_FORMAL_DOUBLE -> Action.LOAD;
      default -> action;
    };
  }
}
