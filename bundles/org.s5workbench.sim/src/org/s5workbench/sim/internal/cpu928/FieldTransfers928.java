package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Range;

/** TNB and TNW (section 9.3). They move bytes, two of which fill a word of word-wide memory. */
final class FieldTransfers928 {
  private static final int BAD_SOURCE = 0x1A58;
  private static final int BAD_TARGET = 0x1A59;
  private static final long BYTE_NANOS = 4600;
  private static final List<Range> AREAS =
      List.of(
          Architecture928.SUBMODULE,
          Architecture928.DB_RAM,
          Architecture928.DB_0,
          Architecture928.S_FLAGS,
          Architecture928.SYSTEM_WORDS,
          Architecture928.FLAGS_AND_IMAGES,
          Architecture928.PERIPHERALS);

  private FieldTransfers928() {}

  static void copy(Machine m, Level r, int bytes) {
    if (bytes == 0) {
      return;
    }
    int source = r.accu2 & 0xFFFF;
    int target = r.accu1 & 0xFFFF;
    int sourceWidth = checkedWidth(m, source, bytes, BAD_SOURCE);
    int targetWidth = checkedWidth(m, target, bytes, BAD_TARGET);
    FaultEvent error = null;
    for (int i = 0; i < bytes; i++) {
      int value = m.memory.readCell(source - i / sourceWidth) >> 8 * (i % sourceWidth) & 0xFF;
      error = graver(error, m.takeFault());
      int address = target - i / targetWidth;
      int shift = 8 * (i % targetWidth);
      int kept = targetWidth == 1 ? 0 : m.memory.readCell(address) & ~(0xFF << shift);
      m.memory.writeCell(address, kept | value << shift);
      error = graver(error, m.takeFault());
    }
    if (error != null) {
      m.raise(error);
    }
    m.now += bytes * BYTE_NANOS;
    r.status &= ~Status.OS;
  }

  /** The first timeout is reported, and only without one the first addressing error. */
  private static FaultEvent graver(FaultEvent earlier, FaultEvent later) {
    return earlier == null || later != null && isAddressing(earlier) && !isAddressing(later)
        ? later
        : earlier;
  }

  private static boolean isAddressing(FaultEvent error) {
    return error.fault() == Fault.ADDRESSING;
  }

  /** The bytes at each address of a field, which must lie within one area. */
  private static int checkedWidth(Machine m, int end, int bytes, int error) {
    int width = m.map.region(end).cellBytes();
    int first = end - (bytes - 1) / width;
    for (Range area : AREAS) {
      if (area.contains(first) && area.contains(end)) {
        return width;
      }
    }
    throw m.fail(Fault.BAD_FIELD, error, end);
  }
}
