package org.s5workbench.sim.internal.interpreter;

import java.util.List;
import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.step5.Action;

/** The status after each operation on a bit, by the status before it and the bit. */
final class BitLogicTable {
  private static final List<Action> ROWS =
      List.of(
          Action.AND,
          Action.AND_NOT,
          Action.OR,
          Action.OR_NOT,
          Action.SET,
          Action.RESET,
          Action.ASSIGN,
          Action.OR_GROUP,
          Action.NO_OPERATION,
          Action.DISPLAY);

  /** By row, bit and status. Its size lets a mask stand in for the check of the index. */
  private static final byte[] NEXT = new byte[0x2000];

  static {
    for (int index = 0; index < ROWS.size() << 9; index++) {
      NEXT[index] = (byte) compute(ROWS.get(index >> 9), index & 0xFF, index >> 8 & 1);
    }
  }

  private BitLogicTable() {}

  static int row(Action action) {
    return ROWS.indexOf(action);
  }

  /**
   * @param masked the operand's byte with all other bits cleared
   * @return after S, R and =, STA is the bit's new state
   */
  static int next(int row, int status, int masked) {
    return NEXT[(row << 9 | masked + 0xFF & 0x100 | status) & 0x1FFF] & 0xFF;
  }

  private static int compute(Action action, int status, int bit) {
    int scanned = Status.withSta(status, bit);
    int ended = Status.endChain(status);
    return switch (action) {
      case AND -> Logic.and(scanned, bit);
      case AND_NOT -> Logic.and(scanned, bit ^ 1);
      case OR -> Logic.or(scanned, bit);
      case OR_NOT -> Logic.or(scanned, bit ^ 1);
      case SET -> Status.withSta(ended, bit | Status.rlo(status));
      case RESET -> Status.withSta(ended, bit & ~Status.rlo(status));
      case ASSIGN -> Status.withSta(ended, Status.rlo(status));
      case OR_GROUP -> Logic.orGroup(status);
      default -> status;
    };
  }
}
