package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 216 to 218. An RLO of 1 tells of success; a page that does not answer is no timeout. */
final class PageFunctions {
  private static final int LONGEST_FORMAT = 2;

  private PageFunctions() {}

  /** OB 216. */
  static void write(Machine m, Level r) {
    int bytes = reachableBytes(m, r);
    for (int i = 0; i < bytes; i++) {
      m.bus.write(address(r.accu2) + i, r.accu3 & 0xFF, r.accu1 >> 8 * (bytes - 1 - i) & 0xFF);
    }
    advance(r, bytes);
  }

  /** OB 217. */
  static void read(Machine m, Level r) {
    int bytes = reachableBytes(m, r);
    for (int i = 0; i < bytes; i++) {
      r.accu1 = (i == 0 ? 0 : r.accu1 << 8) | m.bus.read(address(r.accu2) + i, r.accu3 & 0xFF);
    }
    advance(r, bytes);
  }

  /** OB 218. */
  static void reserve(Machine m, Level r) {
    int address = address(r.accu1);
    int page = r.accu2 & 0xFF;
    boolean free = Architecture928.PAGES.contains(address) && m.bus.read(address, page) == 0;
    r.status = free && m.bus.write(address, page, 1 << m.slot) ? Status.RLO : 0;
  }

  /** The width that ACCU 3 asks for; 0 unless all of it exists. */
  private static int reachableBytes(Machine m, Level r) {
    int format = r.accu3 >> 8 & 0xFF;
    int bytes = format > LONGEST_FORMAT ? 0 : 1 << format;
    for (int at = address(r.accu2); at < address(r.accu2) + bytes; at++) {
      if (!Architecture928.PAGES.contains(at) || m.bus.read(at, r.accu3 & 0xFF) == Bus.TIMEOUT) {
        return 0;
      }
    }
    return bytes;
  }

  private static int address(int accu) {
    return Architecture928.PAGES.first() + (accu & 0xFFFF);
  }

  private static void advance(Level r, int bytes) {
    r.accu2 += bytes;
    r.status = bytes == 0 ? 0 : Status.RLO;
  }
}
