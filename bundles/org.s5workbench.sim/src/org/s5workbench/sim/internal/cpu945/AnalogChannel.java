package org.s5workbench.sim.internal.cpu945;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.IntegralParameters;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.Range;
import org.s5workbench.step5.Step5Float;

/**
 * The parameters BG, KNKT, OGR and UGR that all analog blocks have (manual, section 10.10).
 *
 * @param area 0 for P, 1 for O, 2 for IM 3 and 3 for IM 4
 */
record AnalogChannel(int area, int module, int number, int type, double upper, double lower) {
  static final int NO_ANSWER = 0xFF;
  static final long NANOS = 50 * Time.MICROSECOND;

  private static final int[] AREAS = {0xF000, 0xF100, 0xFC00, 0xFD00};

  /** Reads the six words from this parameter word on. */
  static AnalogChannel of(IntegralParameters actuals, int first) {
    int module = actuals.constant(first);
    int channel = actuals.constant(first + 1);
    return new AnalogChannel(
        module >> 8,
        module & 0xFF,
        channel >> 8,
        channel & 0xFF,
        limit(actuals, first + 2),
        limit(actuals, first + 4));
  }

  private static double limit(IntegralParameters actuals, int first) {
    return Step5Float.toDouble(actuals.constant(first) << 16 | actuals.constant(first + 1));
  }

  /**
   * The error number of table 10.40, or 0.
   *
   * @param lowModules whether a module may lie below 128 outside the P area
   */
  int problem(int areas, int channels, Range types, boolean lowModules) {
    if (module < Bus.DIGITAL_BYTES && (area == 0 || !lowModules)) {
      return 1;
    } else if (number >= channels) {
      return 2;
    } else if (module + 2 * number > 0xFF) {
      return 3;
    } else if (!types.contains(type)) {
      return 4;
    } else if (upper <= lower) {
      return 5;
    }
    return area >= areas ? 6 : 0;
  }

  int address() {
    return AREAS[area] + module + 2 * number;
  }

  /** Sets FB, BU after it, the RLO and ACCU 1. */
  static void conclude(
      Machine m, int errorParameter, boolean error, boolean outOfRange, int result) {
    m.actuals.writeBit(errorParameter, error);
    m.actuals.writeBit(errorParameter + 1, outOfRange);
    m.stack.level.setRlo(error || outOfRange);
    m.stack.level.accu1 = result;
  }
}
