package org.s5workbench.sim.internal.handling;

import java.util.Set;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/**
 * A source or destination as its four parameters name it (table 12.4). It is looked up at each use,
 * because a block may move between two frames.
 *
 * @param length in the type's units, or {@link #JOKER}
 */
record TransferArea(String type, int block, int start, int length) {
  static final int JOKER = 0xFFFF;

  private static final Set<String> BYTE_TYPES =
      Set.of("FY", "MB", "IB", "EB", "QB", "AB", "PB", "PY");

  static String typeOf(int word) {
    return "" + (char) (word >> Byte.SIZE) + (char) (word & 0xFF);
  }

  static TransferArea inBlock(BlockId block, int word) {
    return new TransferArea(block.type().name(), block.number(), word, JOKER);
  }

  boolean isIndirect() {
    return type.equals("XX") || isReadWrite();
  }

  boolean isReadWrite() {
    return type.equals("RW");
  }

  /** The one that stands at this word of an indirect field's list. */
  TransferArea listed(Machine m, int word) throws Refusal {
    ByteSpan list = new TransferArea(block > 0xFF ? "DX" : "DB", block, start, JOKER).locate(m);
    return new TransferArea(
        typeOf(list.word(word)), list.word(word + 1), list.word(word + 2), list.word(word + 3));
  }

  /** Finds the bytes in memory, or refuses the call if they do not all exist. */
  ByteSpan locate(Machine m) throws Refusal {
    ByteSpan rest =
        switch (type) {
          case "DB", "DX" -> inData(m);
          case "FY", "MB" -> inArea(m, Area.F, Area.FY);
          case "IB", "EB" -> inArea(m, Area.I, Area.IB);
          case "QB", "AB" -> inArea(m, Area.Q, Area.QB);
          case "TB" -> inArea(m, Area.T, Area.T);
          case "CB", "ZB" -> inArea(m, Area.C, Area.C);
          case "RS", "BS" -> inArea(m, Area.RS, Area.RS);
          case "PB", "PY" -> ByteSpan.within(m, true, Bus.IO_ADDRESS, Bus.O_AREA, start);
          case "AS" -> absolute(m);
          case "NN" -> throw HandlingError.NO_PARAMETERS.refusal();
          default -> throw HandlingError.WRONG_TYPE.refusal();
        };
    int bytes = length == JOKER ? rest.bytes() : length * unit();
    HandlingError.AREA_TOO_SHORT.unless(bytes <= rest.bytes());
    return new ByteSpan(m, rest.onBus(), rest.first(), bytes);
  }

  private int unit() {
    return BYTE_TYPES.contains(type) ? 1 : 2;
  }

  private ByteSpan inData(Machine m) throws Refusal {
    int body = m.blocks.body(new BlockId(BlockType.valueOf(type), block & 0xFF));
    HandlingError.NO_AREA.unless(body != BlockStore.ABSENT);
    return ByteSpan.within(m, false, body, 2 * m.blocks.bodyWords(body), 2 * start);
  }

  private ByteSpan inArea(Machine m, Area placed, Area counted) throws Refusal {
    int cells =
        m.architecture.profile.range(counted).orElseThrow(HandlingError.NO_AREA::refusal).last()
            + 1;
    int base = m.map.base(placed);
    boolean extended = placed == Area.RS && m.map.base(Area.RT) == base + 2 * cells;
    return ByteSpan.within(m, false, base, (extended ? 2 : 1) * cells * unit(), start * unit());
  }

  private ByteSpan absolute(Machine m) throws Refusal {
    int address = ((block & 0xFF) << Short.SIZE | start) & m.map.addressMask();
    MemoryMap.Region region = m.memory.fitted(address);
    HandlingError.TIMEOUT.unless(region != null);
    boolean onBus = region.kind() == MemoryMap.Kind.BUS;
    int bytes = (region.last() + 1 - address) * region.cellBytes();
    return new ByteSpan(m, onBus, onBus ? start : region.offsetOf(address), bytes);
  }
}
