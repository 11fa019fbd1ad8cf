package org.s5workbench.sim.internal.functions;

import java.util.List;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;

/**
 * OB 190 to 193, which copy flag bytes to the open data block and back.
 *
 * @param swaps whether the first flag byte goes with the right byte of a data word
 */
public record FlagTransfer(int number, boolean saves, boolean swaps) {
  public static final List<FlagTransfer> ALL =
      List.of(
          new FlagTransfer(190, true, true),
          new FlagTransfer(191, false, true),
          new FlagTransfer(192, true, false),
          new FlagTransfer(193, false, false));

  public int firstFlag(Level r) {
    return flags(r) >> 8 & 0xFF;
  }

  /** Gives the number of bytes that were copied. After an error that is 0, and the RLO is 1. */
  public int copy(Machine m, Level r) {
    int firstWord = (saves ? r.accu1 : r.accu2) & 0xFFFF;
    int bytes = (flags(r) & 0xFF) - firstFlag(r) + 1;
    r.setRlo(bytes < 1 || firstWord + (bytes + 1) / 2 > m.openDataWords());
    if (r.rlo()) {
      return 0;
    }
    int data = m.stack.frame.data + 2 * firstWord;
    for (int i = 0; i < bytes; i++) {
      int flag = m.map.base(Area.F) + firstFlag(r) + i;
      int half = data + (swaps ? i ^ 1 : i);
      m.ram.copyByte(saves ? flag : half, saves ? half : flag);
    }
    m.blocks.written(data, saves ? (bytes + 1) / 2 : 0);
    return bytes;
  }

  private int flags(Level r) {
    return saves ? r.accu2 : r.accu1;
  }
}
