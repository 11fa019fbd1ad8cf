package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/**
 * What sets one CPU's communication OBs apart from another's.
 *
 * @param firstDb the lowest DB that may be named
 * @param firstDx the lowest DX that may be named
 * @param usesAccu4 whether a call destroys ACCU 4
 */
public record CommunicationModel(
    int firstDb, int firstDx, boolean usesAccu4, long initializeNanos, Times send, Times receive) {

  /**
   * The run times of one direction, in microseconds.
   *
   * @param refused of a call that moves no data
   */
  public record Times(int basic, double perWord, int refused, int test) {
    long transferNanos(int words) {
      return Math.round((words == 0 ? refused : basic + perWord * words) * Time.MICROSECOND);
    }

    long testNanos() {
      return test * Time.MICROSECOND;
    }
  }

  /** DONE if the block may be used and is loaded; otherwise the outcome that says why not. */
  ResultCode check(
      Machine m,
      int area,
      int number,
      ResultCode illegal,
      ResultCode reserved,
      ResultCode missing) {
    if (area != DataField.DB && area != DataField.DX) {
      return illegal;
    } else if (number < (area == DataField.DB ? firstDb : firstDx)) {
      return reserved;
    }
    return m.blocks.has(DataField.block(area, number)) ? ResultCode.DONE : missing;
  }
}
