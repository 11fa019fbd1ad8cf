package org.s5workbench.sim.internal.cpu945;

import java.util.List;
import org.s5workbench.sim.internal.functions.OpenBlock;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.Area;

/**
 * OB 190 to 193, which copy flags to the open data block and back (manual, section 2.11.7).
 *
 * @param swaps whether the first flag byte goes with the right byte of a data word
 */
record FlagTransfer(int number, boolean saves, boolean swaps) implements IntegralBlock {
  static final List<FlagTransfer> ALL =
      List.of(
          new FlagTransfer(190, true, true),
          new FlagTransfer(191, false, true),
          new FlagTransfer(192, true, false),
          new FlagTransfer(193, false, false));

  @Override
  public void call(Machine m, Level r) {
    int flags = saves ? r.accu2 : r.accu1;
    int firstWord = (saves ? r.accu1 : r.accu2) & 0xFFFF;
    int first = flags >> 8 & 0xFF;
    int count = (flags & 0xFF) - first + 1;
    boolean wrong = count < 1 || firstWord + (count + 1) / 2 > OpenBlock.words(m);
    r.setRlo(wrong);
    m.now += (swaps ? 13 : 12) * SystemProgram.MICROSECOND;

    for (int i = 0; i < count && !wrong; i++) {
      int flag = m.map.base(Area.F) + first + i;
      int data = m.stack.frame.data + 2 * firstWord + (swaps ? i ^ 1 : i);
      m.ram.copyByte(saves ? flag : data, saves ? data : flag);
      m.now += swaps ? 1850 : 1300;
    }
  }
}
