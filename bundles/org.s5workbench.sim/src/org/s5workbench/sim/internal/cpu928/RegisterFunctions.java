package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.ControlWord;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.IntegralBlock;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 110, OB 160 to 163 and OB 170: the condition codes, the loop counters and the block stack. */
final class RegisterFunctions {
  private static final int ENTRY_WORDS = 4;
  private static final long ENTRY_NANOS = 5600;

  private RegisterFunctions() {}

  /** OB 110. */
  static void changeStatus(Machine m, Level r) {
    if (!ControlWord.hasFunction(r) || (r.accu1 & ~0xFF) != 0) {
      throw FunctionError.of(m, 0x1A49, "ACCU 2 must hold 1, 2 or 3, and ACCU 1 only one byte");
    }
    r.status = ownBits(ControlWord.changed(r, r.status));
    boolean loaded = (r.accu2 & 0xFFFF) == 1;
    r.accu1 = loaded ? r.accu1 : r.status;
  }

  private static int ownBits(int status) {
    return Status.endChain(status) | Status.STA;
  }

  static IntegralBlock loopCounter(int word) {
    return (m, r) -> {
      m.setSystemData(word, m.systemData(word) - 1);
      r.status = m.systemData(word) == 0 ? 0 : Status.RLO;
    };
  }

  /** OB 170. */
  static void readBlockStack(Machine m, Level r) {
    int wanted = r.accu1 & 0xFFFF;
    int start = r.accu2 & 0xFFFF;
    BlockFrame caller = m.stack.frame;
    if (wanted < 1
        || wanted > m.dialect.nesting
        || start + ENTRY_WORDS * wanted > m.openDataWords()) {
      r.accu1 = 0;
      r.status = Status.RLO | Status.CC;
      return;
    }
    List<Frame> entries = m.stack.describe();
    r.accu1 = Math.min(wanted, entries.size());
    for (int depth = 1; depth <= r.accu1; depth++) {
      int index = entries.size() - depth;
      BlockFrame block = m.stack.frame(index);
      int at = caller.data + 2 * (start + ENTRY_WORDS * (depth - 1));
      m.ram.setWords(
          at,
          m.dialect.nesting - index << 8 | depth,
          entries.get(depth - 1).returnAddress(),
          m.blocks.address(block.data),
          block.dataWords);
      m.blocks.written(at, ENTRY_WORDS);
    }
    r.status = Status.sign(entries.size() - wanted);
    m.now += r.accu1 * ENTRY_NANOS;
  }
}
