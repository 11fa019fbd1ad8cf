package org.s5workbench.sim.internal.cpu948;

import java.util.EnumSet;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.NamedBits;

/** The control bits of the CPU 948 (section 5.4.1), of which RS 7 and RS 8 show a part. */
final class ControlBits948 extends NamedBits<ControlBits948.Bit> {
  /** In the order of the programmer's screen; a number is the bit in RS 7 and, from 16, RS 8. */
  enum Bit {
    E0VH,
    GEP,
    BATT,
    EINP,
    MEHRP,
    SYNCR,
    TEST,
    BSTG,
    BEFG,
    MCG,
    PGSTP(0),
    HALT(1),
    STP(2),
    STS(3),
    STOPS(4),
    BEARBE(5),
    UPROG(6),
    USYS(7),
    UANL(11),
    AFEL(8),
    SYSFHL(9),
    NEUDF(16 + 7),
    WIEDF(16 + 8),
    URLDF(16 + 9),
    NEUZU(16 + 10),
    WIEZU(16 + 11),
    URLER(16 + 12),
    AWEG(16 + 13),
    ANEG(16 + 14),
    MSEG(16 + 15),
    QVZIN,
    PARIN,
    BSTKF,
    BSTEF,
    UMCG,
    MODUN,
    FE2S,
    SRAMF,
    UAFEHL,
    KDB1,
    KDX0,
    FDB1,
    FDX0,
    FMODE,
    FEDBX,
    QVZNIO,
    WEFES,
    DB0UN;

    private final int mask;

    Bit() {
      mask = 0;
    }

    Bit(int position) {
      mask = 1 << position;
    }
  }

  /** The kinds of start, in RS 8. */
  static final int AUTOMATIC = 0x40;

  static final int MANUAL = 0x20;
  static final int WITH_MEMORY = 0x10;

  private static final int STOP_WORD = 7;
  private static final int START_WORD = 8;

  private final Machine machine;

  private int kindOfStart;

  ControlBits948(Machine machine) {
    super(Bit.class);
    this.machine = machine;
  }

  /** Sets the error bit that has this abbreviation, if there is one. */
  void markError(String abbreviation) {
    for (Bit bit : EnumSet.range(Bit.QVZIN, Bit.DB0UN)) {
      if (bit.name().equals(abbreviation)) {
        bits.add(bit);
      }
    }
  }

  /** Notes a start-up, and forgets why the CPU had stopped. */
  void started(Bit executed, int kind) {
    kindOfStart = kind;
    clear(Bit.PGSTP, Bit.URLDF);
    put(executed, true);
  }

  @Override
  protected void publish() {
    int words = bits.stream().mapToInt(bit -> bit.mask).reduce(0, (a, b) -> a | b);
    machine.setSystemData(STOP_WORD, words);
    machine.setSystemData(START_WORD, words >>> 16 | kindOfStart);
  }
}
