package org.s5workbench.sim.internal.cpu110s;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.operations.LoadOperations;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/**
 * PY 64 to 127, which can have no module and serve as flags (programming instructions, section
 * 9.1). They are bytes of their own: a transfer updates the output image only up to byte 63.
 */
final class SparePeripherals {
  static final int MODULE_BYTES = 64;

  private static final int ADDRESS = 0x0600;

  private SparePeripherals() {}

  static void clear(Machine m) {
    m.ram.clear(offset(m, MODULE_BYTES), Bus.DIGITAL_BYTES - MODULE_BYTES);
  }

  static void load(Machine m, Level r, Statement s) {
    if (!reaches(s)) {
      LoadOperations.load(m, r, s);
      return;
    }
    int value = 0;
    for (int n = s.value; n < s.value + s.location.bytes(); n++) {
      int part =
          n < MODULE_BYTES
              ? m.operands.read(moduleByte(m, n))
              : m.ram.read(offset(m, n), Byte.SIZE, 0);
      value = value << Byte.SIZE | part;
    }
    r.load(value);
  }

  static void transfer(Machine m, Level r, Statement s) {
    if (!reaches(s)) {
      LoadOperations.transfer(m, r, s);
      return;
    }
    int last = s.value + s.location.bytes() - 1;
    for (int n = s.value; n <= last; n++) {
      int part = r.accu1 >> Byte.SIZE * (last - n);
      if (n < MODULE_BYTES) {
        m.operands.write(moduleByte(m, n), part);
      } else {
        m.ram.write(offset(m, n), Byte.SIZE, 0, part);
      }
    }
  }

  private static boolean reaches(Statement s) {
    return (s.area == Area.PY || s.area == Area.PW) && s.value + s.location.bytes() > MODULE_BYTES;
  }

  private static Statement moduleByte(Machine m, int number) {
    return m.architecture.decode(ActualParameters.encode(Operand.of(Area.PY, number)).getAsInt());
  }

  private static int offset(Machine m, int number) {
    return m.map.offset(ADDRESS) + number - MODULE_BYTES;
  }
}
