package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.system.NamedBits;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The control bits (section 5.7.1), which are RS 5 to RS 8. */
final class ControlBits928 extends NamedBits<ControlBits928.Bit> {
  /** From bit 15 of RS 5 to bit 0 of RS 8. */
  enum Bit {
    STOP(">>STP<<"),
    STP_6,
    FE_STP,
    BARBEND,
    PG_STP,
    STP_SCH,
    STP_BEF,
    MP_STP,
    START_UP(">>ANL<<"),
    ANL_6,
    NEUSTA,
    MWA,
    AWA,
    ANL_2,
    NEUZU,
    MWA_ZUL,
    RUN(">>RUN<<"),
    RUN_6,
    EINPROZ,
    BARB,
    OB1GEL,
    FB0GEL,
    OBPROZA,
    OBWECKA,
    RAM_32K("32KWRAM"),
    RAM_16K("16KWRAM"),
    RAM_8K("8KWRAM"),
    EPROM,
    KM_AUS,
    KM_EIN,
    DIG_EIN,
    DIG_AUS,
    URGELOE,
    URL_IA,
    STP_VER,
    ANL_ABB,
    UA_PG,
    UA_SYS,
    UA_PRFE,
    UA_SCH,
    DX0_FE,
    FE_22,
    MOD_FE,
    RAM_FE,
    DB0_FE,
    DB1_FE,
    DB2_FE,
    KOR_FE,
    NAU,
    PEU,
    BAU,
    STUE_FE,
    ZYK,
    QVZ,
    ADF,
    WECK_FE,
    BCF,
    FE_6,
    FE_5,
    FE_4,
    FE_3,
    LZF,
    REG_FE,
    DOPP_FE;

    private final String title;

    Bit() {
      title = name().replace('_', '-');
    }

    Bit(String title) {
      this.title = title;
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private static final int FIRST_WORD = 5;
  private static final int WORDS = 4;

  private final Machine machine;

  ControlBits928(Machine machine) {
    super(Bit.class);
    this.machine = machine;
  }

  /** Sets the bit that has this abbreviation. */
  void setNamed(String title) {
    Arrays.stream(Bit.values()).filter(bit -> bit.title.equals(title)).forEach(this::set);
  }

  void showMode(Mode mode) {
    put(Bit.STOP, mode == Mode.STOP);
    put(Bit.START_UP, mode == Mode.START_UP);
    put(Bit.RUN, mode == Mode.RUN);
  }

  void showBlocks() {
    BlockStore blocks = machine.blocks;
    put(Bit.OB1GEL, blocks.hasOrganizationBlock(1));
    put(Bit.FB0GEL, blocks.has(new BlockId(BlockType.FB, 0)));
    put(Bit.OBPROZA, blocks.hasOrganizationBlock(Level928.PROCESS.block));
    put(Bit.OBWECKA, IntStream.rangeClosed(10, 18).anyMatch(blocks::hasOrganizationBlock));
  }

  @Override
  protected void publish() {
    long set = bits.stream().mapToLong(bit -> Long.MIN_VALUE >>> bit.ordinal()).sum();
    for (int i = 0; i < WORDS; i++) {
      machine.setSystemData(FIRST_WORD + i, (int) (set >>> Short.SIZE * (WORDS - 1 - i)));
    }
  }
}
