package org.s5workbench.sim.internal.cpu945;

import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BUS;
import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BYTES;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.RegisterWord;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Range;
import org.s5workbench.step5.Words;

/** The memory of the CPU 945 (manual, section 6.4). */
final class Architecture945 {
  static final Range USER_MEMORY = new Range(0x80000, 0xDFFFF);
  static final Range COUNTERS_AND_TIMERS = new Range(0x20000, 0x203FF);

  private static final int ADDRESS_LISTS = 0xE3000;

  private static final int ADDRESS_SPACE = 1 << 24;
  private static final int RAM_LIMITS_WORD = 32;
  private static final int IDENTIFICATION_WORD = 40;

  /** In the order in which they lie in the {@code Ram}. */
  private static final List<Range> MEMORIES =
      List.of(
          USER_MEMORY,
          new Range(0xE0000, 0xE13FF),
          new Range(ADDRESS_LISTS, 0xE3DFF),
          new Range(0x20000, 0x205FF));

  private static final BlockLayout LAYOUT =
      new BlockLayout(
          USER_MEMORY, 8, 4, BlockLayout.lists(ADDRESS_LISTS, 0x200, "OB FB PB SB DB FX DX"));

  static final Architecture INSTANCE =
      new Architecture(CpuProfile.CPU_945, map(), LAYOUT, dialect(), Operations945.create());

  private Architecture945() {}

  private static MemoryMap map() {
    var map = new MemoryMap(20, 2);
    MEMORIES.forEach(memory -> map.add(memory.first(), memory.last(), BYTES));
    return map.add(0x00000, 0x0FFFF, BUS)
        .place(Area.C, 0x20000)
        .place(Area.T, 0x20200)
        .place(Area.F, 0x20400)
        .place(Area.I, 0x20500)
        .place(Area.Q, 0x20580)
        .place(Area.S, 0xE0000)
        .place(Area.RS, 0xE1000)
        .place(Area.RT, 0xE1200);
  }

  private static Dialect dialect() {
    var dialect = new Dialect();
    dialect.accumulators = 2;
    dialect.nesting = 50;
    dialect.clearsOverflow = false;
    dialect.registers =
        Map.of(
            0,
            RegisterWord.ACCU1_LOW,
            1,
            RegisterWord.ACCU1_HIGH,
            2,
            RegisterWord.ACCU2_LOW,
            3,
            RegisterWord.ACCU2_HIGH,
            8,
            RegisterWord.DBL);
    dialect.local = List.of(new Range(0, 0xFFFFF));
    return dialect;
  }

  /** The DBS register: the address of DW 0, or 0 while no block is open. */
  static int dataAddress(Machine m, BlockFrame frame) {
    if (frame.data < 0) {
      return frame.data + USER_MEMORY.first() + 2 * ADDRESS_SPACE;
    }
    for (Range memory : MEMORIES) {
      int address = memory.first() + frame.data - m.map.offset(memory.first());
      if (frame.data != 0 && memory.contains(address)) {
        return address;
      }
    }
    return 0;
  }

  /**
   * Outside the CPU's memory the offset is negative, so that each access fails with the address.
   */
  static int dataOffset(Machine m, int anyAddress) {
    int address = anyAddress & ADDRESS_SPACE - 1;
    return MEMORIES.stream().anyMatch(memory -> memory.contains(address))
        ? m.map.offset(address)
        : address - USER_MEMORY.first() - 2 * ADDRESS_SPACE;
  }

  static void writeIdentification(Machine m) {
    setDouble(m, RAM_LIMITS_WORD, USER_MEMORY.first());
    setDouble(m, RAM_LIMITS_WORD + 2, USER_MEMORY.last());
    m.ram.setWords(
        m.map.base(Area.RS) + 2 * IDENTIFICATION_WORD,
        Words.fromBytes("CPU 945 Z 02".getBytes(StandardCharsets.US_ASCII)));
  }

  /** Writes two system data words. */
  static void setDouble(Machine m, int word, int value) {
    m.setSystemData(word, value >>> 16);
    m.setSystemData(word + 1, value);
  }
}
