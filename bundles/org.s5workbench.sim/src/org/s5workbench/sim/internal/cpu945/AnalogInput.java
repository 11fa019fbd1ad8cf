package org.s5workbench.sim.internal.cpu945;

import java.util.List;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.operations.FloatOperations;
import org.s5workbench.step5.Range;

/** FB 241 to 243 and FB 250, which read and scale a value of one kind of module (section 10.10). */
record AnalogInput(int number, int areas, int channels, Range types) implements IntegralBlock {
  private static final int SELECTIVE = 250;
  private static final int MODULE_463 = 241;

  static final List<AnalogInput> ALL =
      List.of(
          new AnalogInput(MODULE_463, 4, 4, new Range(20, 21)),
          new AnalogInput(242, 4, 4, new Range(7, 13)),
          new AnalogInput(243, 2, 16, new Range(22, 25)),
          new AnalogInput(SELECTIVE, 4, 16, new Range(3, 6)));

  private static final int OVERFLOW = 1;
  private static final int WIRE_BREAK = 2;
  private static final int CONVERTING = 4;

  @Override
  public void call(Machine m, Level r) {
    boolean selective = number == SELECTIVE;
    int output = selective ? 8 : 7;
    m.now += AnalogChannel.NANOS;
    m.actuals.require(selective ? 11 : 9);
    var channel = AnalogChannel.of(m.actuals, 1);
    int problem = channel.problem(areas, channels, types, !selective);
    int raw = problem == 0 ? read(m, channel.address()) : Bus.TIMEOUT;
    boolean converting =
        selective && raw >= 0 && (raw & CONVERTING) != 0 && m.actuals.read(7, 1) != 0;
    if (selective) {
      m.actuals.writeBit(11, converting);
    }
    if (raw < 0) {
      AnalogChannel.conclude(
          m, output + 1, true, false, problem == 0 ? AnalogChannel.NO_ANSWER : problem);
      return;
    }
    int units = units(raw, channel.type());
    Range nominal = nominal(channel.type());
    boolean broken = number != MODULE_463 && (raw & WIRE_BREAK) != 0;
    if (!converting && !broken) {
      double sum =
          channel.lower() * (nominal.last() - units) + channel.upper() * (units - nominal.first());
      m.actuals.write(output, 32, FloatOperations.encode(sum / (nominal.last() - nominal.first())));
    }
    AnalogChannel.conclude(
        m, output + 1, broken, !nominal.contains(units) || (raw & OVERFLOW) != 0, raw);
  }

  /** Negative if the module does not answer. */
  private static int read(Machine m, int address) {
    return m.bus.read(address, 0) << 8 | m.bus.read(address + 1, 0);
  }

  private static int units(int raw, int type) {
    int magnitude = (raw & 0x7FFF) >> 3;
    return switch (type) {
      case 5, 23 -> raw > 0x7FFF ? -magnitude : magnitude;
      case 20, 21 -> (short) raw >> 4;
      default -> (short) raw >> 3;
    };
  }

  private static Range nominal(int type) {
    return switch (type) {
      case 3, 12 -> new Range(512, 2560);
      case 4, 13 -> new Range(0, 2048);
      case 8 -> new Range(-200, 1369);
      case 9 -> new Range(-200, 1200);
      case 10 -> new Range(-199, 900);
      case 11 -> new Range(-200, 1700);
      case 20 -> new Range(0, 1024);
      case 21 -> new Range(256, 1280);
      case 24 -> new Range(0, 4095);
      case 25 -> new Range(512, 2559);
      default -> new Range(-2048, 2048);
    };
  }
}
