package org.s5workbench.sim.internal.cpu945;

import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.series115.Operations115U;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Range;

/** Where the operations of the CPU 945 differ from the standard ones (manual, chapter 8). */
final class Operations945 {
  private Operations945() {}

  static InstructionSet create() {
    return Operations115U.create()
        .replace(Action.ADD_F, Operations945::extendingSign)
        .replace(Action.SUBTRACT_F, Operations945::extendingSign)
        .replace(Action.NEGATE_WORD, standard -> extendingSign(clearingOs(standard)))
        .replace(Action.BCD_TO_WORD, standard -> ifDecimal(standard, 0xFFF))
        .replace(Action.BCD_TO_DOUBLE, standard -> ifDecimal(standard, 0xFFF_FFFF))
        .replace(Action.COPY_BYTES, standard -> copy(standard, 1))
        .replace(Action.COPY_WORDS, standard -> copy(standard, 2));
  }

  private static Semantics extendingSign(Semantics standard) {
    return (m, r, s) -> {
      standard.execute(m, r, s);
      r.accu1 = (short) r.accu1;
    };
  }

  /** Table 8.42 gives OS as 0 after a CSW that does not overflow. */
  private static Semantics clearingOs(Semantics standard) {
    return (m, r, s) -> {
      r.status &= ~Status.OS;
      standard.execute(m, r, s);
    };
  }

  private static Semantics ifDecimal(Semantics standard, int digits) {
    return (m, r, s) -> {
      if (Bcd.isValid(r.accu1 & digits)) {
        standard.execute(m, r, s);
      } else {
        r.status |= Status.OS;
      }
    };
  }

  /** The end address of TNW is that of the last word's first byte. */
  private static Semantics copy(Semantics standard, int unit) {
    return (m, r, s) -> {
      int bytes = unit * s.value;
      check(m, s, r.accu2, unit);
      check(m, s, r.accu1, unit);
      move(r, unit - 1);
      try {
        standard.execute(m, r, s);
      } finally {
        move(r, 1 - unit);
      }
      move(r, -bytes);
    };
  }

  private static void move(Level r, int bytes) {
    r.accu1 += bytes;
    r.accu2 += bytes;
  }

  private static void check(Machine m, Statement s, int accu, int unit) {
    int end = accu & m.map.addressMask();
    Range cells = Architecture945.COUNTERS_AND_TIMERS;
    boolean refused =
        unit == 2 ? end % 2 != 0 : end >= cells.first() && end - s.value < cells.last();
    if (refused && s.value > 0) {
      throw m.fail(Fault.FIELD_REFUSED, end, s, end);
    }
  }
}
