package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.cpu928.ControlBits928.Bit;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/**
 * Where the programmer's blocks go: into the RAM or EPROM submodule, or the DB RAM (section 8.3).
 */
final class Memory928 extends ProgramMemory {
  private static final int CHANGES_WORD = 140;
  private static final int DELETED = 0x8000;
  private static final int LOADED = 0x4000;
  private static final int OVERWRITTEN = 0x2000;

  private static final List<String> TYPE_BITS = List.of("OB", "PB", "SB", "FB", "FX", "DB", "DX");
  private static final int ORDER_WORD = 144;

  private final Cpu928 cpu;

  Memory928(Cpu928 cpu) {
    super(cpu.machine);
    this.cpu = cpu;
  }

  /** After an overall reset, which has loaded the blocks of an EPROM. */
  void fit(boolean eprom) {
    m.blocks.makeReadOnly(eprom ? Architecture928.SUBMODULE.last() + 1 : 0);
    cpu.bits.put(Bit.EPROM, eprom);
    cpu.bits.put(Bit.RAM_32K, !eprom);
  }

  /** Sets up DB 0 after power on. False if a header is damaged, and the CPU has stopped. */
  boolean listBlocks() {
    m.blocks.rebuildLists();
    for (BlockId id : m.blocks.ids()) {
      int body = m.blocks.body(id);
      int error =
          headerError(
              m.ram.words(body - 2 * BinaryBlock.HEADER_WORDS, BinaryBlock.HEADER_WORDS), body);
      if (error != 0) {
        cpu.halt(FaultEvent.of(Fault.BLOCK_HEADER, 0, id));
        ColdStart928.note(cpu, new CpuError("DB0-FE", error, m.blocks.address(body)));
        return false;
      }
    }
    return true;
  }

  /** The identifier of table 5-10, or 0. */
  private int headerError(int[] header, int body) {
    int words = header[BinaryBlock.HEADER_WORDS - 1] - BinaryBlock.HEADER_WORDS;
    int number = header[1] & 0xFF;
    BlockType type = BlockType.ofCode(header[1] >> 8 & 0x3F).orElse(null);
    if (words < 0) {
      return 0x8001;
    } else if (m.blocks.address(body) + words > m.blocks.endAddress()) {
      return 0x8002;
    } else if (header[0] != BinaryBlock.START_MARK || type == null) {
      return 0x8003;
    } else if (type == BlockType.OB && number > Architecture928.LAST_USER_BLOCK) {
      return 0x8004;
    }
    return type == BlockType.DB && number == 0 ? 0x8005 : 0;
  }

  @Override
  public boolean store(BinaryBlock block) throws SimulationException {
    BlockId id = block.id();
    if (hasEprom() && (!id.type().isData() || isInEprom(id))) {
      throw new SimulationException(id + " cannot be loaded: the user memory is an EPROM");
    }
    int change = m.blocks.has(id) ? OVERWRITTEN : LOADED;
    for (Range part : partsFor(id.type())) {
      if (m.blocks.add(block, part)) {
        note(change, id);
        return true;
      }
    }
    return false;
  }

  private List<Range> partsFor(BlockType type) {
    Range dataRam = ShiftRegisters.freeDataRam(m);
    if (!type.isData()) {
      return List.of(Architecture928.SUBMODULE);
    } else if (hasEprom()) {
      return List.of(dataRam);
    }
    boolean dataRamFirst = cpu.model.isExtended() && (m.systemData(ORDER_WORD) & 1) != 0;
    return dataRamFirst
        ? List.of(dataRam, Architecture928.SUBMODULE)
        : List.of(Architecture928.SUBMODULE, dataRam);
  }

  @Override
  public boolean delete(BlockId id) {
    boolean deleted = !isInEprom(id) && m.blocks.delete(id);
    if (deleted) {
      note(DELETED, id);
    }
    return deleted;
  }

  @Override
  public Range cardAddresses() {
    return Architecture928.SUBMODULE;
  }

  @Override
  public void compress() {
    if (!hasEprom()) {
      m.blocks.compress(Architecture928.SUBMODULE);
    }
    m.blocks.compress(ShiftRegisters.freeDataRam(m));
    if (cpu.mode() == Mode.STOP) {
      cpu.restarts.requireCold(Bit.ANL_2);
    }
  }

  @Override
  public void changed() {
    cpu.bits.showBlocks();
    if (cpu.mode() == Mode.STOP) {
      cpu.restarts.requireCold();
    }
  }

  private boolean hasEprom() {
    return cpu.bits.has(Bit.EPROM);
  }

  private boolean isInEprom(BlockId id) {
    return m.blocks.isReadOnly(m.blocks.body(id));
  }

  private void note(int change, BlockId id) {
    m.setSystemData(
        CHANGES_WORD,
        m.systemData(CHANGES_WORD) | change | 1 << TYPE_BITS.indexOf(id.type().name()));
  }
}
