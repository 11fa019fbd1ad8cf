package org.s5workbench.sim.internal.cpu945;

import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Range;
import org.s5workbench.step5.Step5Float;

/** FB 251, which scales a value and writes it to a module (manual, section 10.10.5). */
final class AnalogOutput {
  private static final int ERROR_PARAMETER = 8;
  private static final int SPAN = 1024;
  private static final Range TYPES = new Range(0, 1);

  private AnalogOutput() {}

  static void write(Machine m, Level r) {
    m.now += AnalogChannel.NANOS;
    m.actuals.require(ERROR_PARAMETER + 1);
    var channel = AnalogChannel.of(m.actuals, 2);
    int problem = channel.problem(4, 8, TYPES, false);
    if (problem != 0) {
      AnalogChannel.conclude(m, ERROR_PARAMETER, true, false, problem);
      return;
    }
    double value = Step5Float.toDouble(m.actuals.read(1, 32));
    double limited = Math.max(channel.lower(), Math.min(channel.upper(), value));
    double share = (limited - channel.lower()) / (channel.upper() - channel.lower());
    int word = (int) Math.round(SPAN * (channel.type() == 0 ? share : 2 * share - 1)) << 4 & 0xFFFF;
    boolean answered =
        m.bus.write(channel.address(), r.page, word >> 8)
            && m.bus.write(channel.address() + 1, r.page, word & 0xFF);
    AnalogChannel.conclude(
        m, ERROR_PARAMETER, !answered, limited != value, answered ? word : AnalogChannel.NO_ANSWER);
  }
}
