package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.Area;

/** OB 190 to 193: flag bytes to the open data block and back. An RLO of 1 tells of an error. */
enum FlagTransfer implements IntegralBlock {
  SAVE_BYTES(true, true),
  RESTORE_BYTES(false, true),
  SAVE_WORDS(true, false),
  RESTORE_WORDS(false, false);

  private final boolean saves;
  private final boolean rightFirst;

  FlagTransfer(boolean saves, boolean rightFirst) {
    this.saves = saves;
    this.rightFirst = rightFirst;
  }

  @Override
  public void call(Machine m, Level r) {
    int flags = saves ? r.accu2 : r.accu1;
    int start = (saves ? r.accu1 : r.accu2) & 0xFFFF;
    int first = flags >> 8 & 0xFF;
    int bytes = (flags & 0xFF) - first + 1;
    int words = (bytes + 1) / 2;
    r.setRlo(bytes < 1 || !DataWords.fit(m, start + words));
    if (r.rlo()) {
      return;
    }

    int data = m.stack.frame.data + 2 * start;
    for (int i = 0; i < bytes; i++) {
      int flag = m.map.base(Area.F) + first + i;
      int half = data + (rightFirst ? i ^ 1 : i);
      m.ram.copyByte(saves ? flag : half, saves ? half : flag);
    }
    DataWords.written(m, data, saves ? words : 0);
    m.now += bytes * (rightFirst ? 200L : 800L) * (1 + first % 2);
  }
}
