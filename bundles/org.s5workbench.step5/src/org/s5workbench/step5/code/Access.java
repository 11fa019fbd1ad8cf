package org.s5workbench.step5.code;

import java.util.Locale;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/** What a statement does with an operand. */
public enum Access {
  /** Reads a bit or a value; of a timer or counter, the value. */
  READ,
  /** Scans whether a timer runs or a counter is above zero. */
  SCAN,
  /** Transfers a value. */
  WRITE,
  /** Assigns the RLO to a bit. */
  ASSIGN,
  SET,
  RESET,
  START,
  COUNT,
  ENABLE,
  CALL,
  OPEN,
  CREATE;

  public boolean reads() {
    return this == READ || this == SCAN;
  }

  /** Whether it may change the operand. */
  public boolean writes() {
    return !reads() && this != CALL && this != OPEN && this != CREATE;
  }

  /** What an action does with an operand of this area. */
  public static Access of(Action action, Area area) {
    return FootprintTable.row(action, area.name()).access();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
