package org.s5workbench.sim.internal.interpreter;

import static org.s5workbench.sim.internal.interpreter.FastForm.mask;
import static org.s5workbench.sim.internal.interpreter.FastForm.value;
import static org.s5workbench.sim.internal.interpreter.FastForm.variant;

import org.s5workbench.sim.internal.alu.Comparison;
import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Ram;

/**
 * Runs a {@link FastSequence} with the registers in locals. A differential test holds it to the
 * standard operations. It uses comparisons and small switches, because a jump table is much slower
 * on hosts that do not predict indirect jumps.
 */
final class FastPath {
  private FastPath() {}

  static void run(Machine m, Level r, int data, long[] forms, int from, int to) {
    byte[] ram = m.ram.bytes;
    int accu1 = r.accu1;
    int accu2 = r.accu2;
    int status = r.status;
    for (int i = from; i < to; i++) {
      long form = forms[i];
      int kind = FastForm.kind(form);
      if (kind == FastForm.SCAN) {
        status = BitLogicTable.next(variant(form), status, ram[value(form, data)] & mask(form));
      } else if (kind == FastForm.STORE_BIT) {
        status = storeBit(ram, value(form, data), form, status);
      } else if (kind <= FastForm.LOAD_CONSTANT) {
        accu2 = accu1;
        accu1 = load(ram, kind, value(form, data));
      } else if (kind <= FastForm.TRANSFER_DOUBLE) {
        transfer(ram, kind, value(form, data), accu1);
        status &= ~Status.OS;
      } else if (kind <= FastForm.SUBTRACT) {
        int sum = (short) accu2 + (kind == FastForm.ADD ? (short) accu1 : -(short) accu1);
        status = Status.sum(status, sum);
        accu1 = Level.low(accu1, sum);
        accu2 = drop(r, accu2, form);
      } else if (kind <= FastForm.XOR_WORD) {
        accu1 = Level.low(accu1, logic(kind, accu2, accu1));
        status = status & ~mask(form) | Status.sign(accu1 & 0xFFFF);
      } else if (kind == FastForm.SHIFT_LEFT) {
        int shifted = (accu1 & 0xFFFF) << variant(form);
        accu1 = Level.low(accu1, shifted);
        status = status & ~mask(form) | shifted >> 9 & Status.CC1;
      } else if (kind == FastForm.SHIFT_RIGHT) {
        int shifted = (accu1 & 0xFFFF) << 8 >> variant(form);
        accu1 = Level.low(accu1, shifted >> 8);
        status = status & ~mask(form) | shifted & Status.CC1;
      } else if (kind == FastForm.COMPARE) {
        int order = (short) accu2 - (short) accu1;
        status = Comparison.result(status, order, variant(form), mask(form));
      } else if (kind == FastForm.START_TIMER) {
        m.timers.start(variant(form), value(form, 0), Status.rlo(status), accu1);
        status = Status.endChain(status);
      } else {
        status = bracket(r, kind, form, status);
      }
    }
    r.accu1 = accu1;
    r.accu2 = accu2;
    r.status = status;
  }

  private static int storeBit(byte[] ram, int at, long form, int status) {
    int mask = mask(form);
    int next = BitLogicTable.next(variant(form), status, ram[at] & mask);
    ram[at] = (byte) (ram[at] & ~mask | -(next >> 2 & 1) & mask);
    return next;
  }

  private static int load(byte[] ram, int kind, int at) {
    return switch (kind) {
      case FastForm.LOAD_CONSTANT -> at;
      case FastForm.LOAD_BYTE -> ram[at] & 0xFF;
      case FastForm.LOAD_WORD -> Ram.word(ram, at);
      default -> Ram.doubleWord(ram, at);
    };
  }

  private static void transfer(byte[] ram, int kind, int at, int value) {
    switch (kind) {
      case FastForm.TRANSFER_BYTE -> ram[at] = (byte) value;
      case FastForm.TRANSFER_WORD -> Ram.setWord(ram, at, value);
      default -> Ram.setDoubleWord(ram, at, value);
    }
  }

  private static int logic(int kind, int left, int right) {
    return switch (kind) {
      case FastForm.AND_WORD -> left & right;
      case FastForm.OR_WORD -> left | right;
      default -> left ^ right;
    };
  }

  private static int drop(Level r, int accu2, long form) {
    if (variant(form) == 0) {
      return accu2;
    }
    int dropped = Level.low(accu2, r.accu3);
    r.accu3 = Level.low(r.accu3, r.accu4);
    return dropped;
  }

  private static int bracket(Level r, int kind, long form, int status) {
    long before = r.brackets;
    if (kind == FastForm.OPEN) {
      r.brackets = Logic.open(before, status, variant(form));
      return Status.endChain(status);
    }
    r.brackets = before >>> 4;
    return Logic.close(before, status);
  }
}
