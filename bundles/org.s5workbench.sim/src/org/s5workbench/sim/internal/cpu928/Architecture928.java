package org.s5workbench.sim.internal.cpu928;

import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BUS;
import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BYTES;
import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.WORDS;

import java.util.List;
import java.util.Map;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.RegisterWord;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Range;

/** The memory of the CPUs 928 and 928B (programming guide, chapters 8 and 9). */
final class Architecture928 {
  static final Range SUBMODULE = new Range(0x0000, 0x7FFF);
  static final Range DB_RAM = new Range(0x8000, 0xDD7F);
  static final Range DB_0 = new Range(0xDD80, 0xE3FF);
  static final Range S_FLAGS = new Range(0xE400, 0xE7FF);
  static final Range SYSTEM_WORDS = new Range(0xE800, 0xEDFF);
  static final Range FLAGS_AND_IMAGES = new Range(0xEE00, 0xEFFF);
  static final Range PERIPHERALS = new Range(0xF000, 0xFFFF);
  static final Range PAGES = new Range(0xF400, 0xFBFF);
  static final int INPUT_IMAGE = 0xEF00;

  /** The OBs above this number are special functions. */
  static final int LAST_USER_BLOCK = 39;

  private static final int OUTPUT_IMAGE = 0xEF80;
  private static final int RS = 0xEA00;
  private static final int COUNTERS = 0xEC00;
  private static final int TIMERS = 0xED00;
  private static final int ADDRESS_LISTS = 0xDDD0;
  private static final int NUMBERS = 256;
  private static final int OB_NUMBERS = 48;
  private static final int NESTING = 62;
  private static final int BEYOND_ADDRESSES = 0x10000;
  private static final Map<BlockType, Integer> LISTS =
      BlockLayout.lists(ADDRESS_LISTS, NUMBERS, "DX FX DB SB PB FB OB");

  private Architecture928() {}

  static Architecture of(CpuProfile profile) {
    var layout = new BlockLayout(new Range(0, DB_RAM.last()), 1, 0, LISTS);
    return new Architecture(profile, map(), layout, dialect(), Operations928.create());
  }

  private static MemoryMap map() {
    return new MemoryMap(16, 1)
        .add(0, DB_0.last(), WORDS)
        // The OB list ends with DB 0 after 48 words; no address reaches the rest of its 256.
        .add(BEYOND_ADDRESSES, BEYOND_ADDRESSES + NUMBERS, WORDS)
        .add(S_FLAGS.first(), S_FLAGS.last(), BYTES)
        .add(SYSTEM_WORDS.first(), SYSTEM_WORDS.last(), WORDS)
        .add(FLAGS_AND_IMAGES.first(), FLAGS_AND_IMAGES.last(), BYTES)
        .add(PERIPHERALS.first(), PERIPHERALS.last(), BUS)
        .place(Area.S, S_FLAGS.first())
        .place(Area.RI, SYSTEM_WORDS.first())
        .place(Area.RJ, 0xE900)
        .place(Area.RS, RS)
        .place(Area.RT, 0xEB00)
        .place(Area.C, COUNTERS)
        .place(Area.T, TIMERS)
        .place(Area.F, FLAGS_AND_IMAGES.first())
        .place(Area.I, INPUT_IMAGE)
        .place(Area.Q, OUTPUT_IMAGE);
  }

  private static Dialect dialect() {
    var dialect = new Dialect();
    dialect.nesting = NESTING;
    dialect.notZeroAfterDivisionByZero = true;
    dialect.indexesWholeByte = true;
    dialect.registers = RegisterWord.OF_FOUR_ACCUMULATORS;
    dialect.local = List.of(new Range(0, DB_0.last()), SYSTEM_WORDS);
    dialect.global = List.of(new Range(0, PERIPHERALS.first() - 1));
    dialect.pages = List.of(PAGES);
    return dialect;
  }

  /** Writes the fixed system data (figures 8-6 and 8-7), and the header of DB 0. */
  static void writeIdentification(Machine m, Model928 model) {
    int io = PERIPHERALS.first();
    int db0Words = DB_0.last() + 1 - DB_0.first();
    write(
        m, RS + 10, io, io, INPUT_IMAGE, OUTPUT_IMAGE, FLAGS_AND_IMAGES.first(), TIMERS, COUNTERS);
    write(m, RS + 17, SYSTEM_WORDS.first(), 0, SUBMODULE.last(), RS);
    write(m, RS + 21, NUMBERS, NUMBERS, NUMBERS, NUMBERS, OB_NUMBERS, NUMBERS, NUMBERS, db0Words);
    write(m, RS + 29, 0x100 << m.slot | model.typeByte, BinaryBlock.HEADER_WORDS);
    write(m, RS + 32, LISTS.values().stream().mapToInt(address -> address).sorted().toArray());
    write(m, DB_0.first(), BinaryBlock.START_MARK, 0x4100, 0, 0, db0Words);
  }

  private static void write(Machine m, int address, int... words) {
    m.ram.setWords(m.map.offset(address), words);
  }
}
