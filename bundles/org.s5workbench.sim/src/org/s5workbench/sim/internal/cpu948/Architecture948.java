package org.s5workbench.sim.internal.cpu948;

import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BUS;
import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.BYTES;
import static org.s5workbench.sim.internal.memory.MemoryMap.Kind.WORDS;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.RegisterWord;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockLayout;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.operations.StandardOperations;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Range;
import org.s5workbench.step5.Words;

/** The memory of the CPU 948 (programming guide, chapter 8), and its dialect. */
final class Architecture948 {
  static final int BUS_BASE = 0xF0000;

  /** What the CPU 948-2 has beyond the CPU 948-1. */
  static final Range LARGER_MEMORY = new Range(0x50000, 0xCFFFF);

  private static final int IDENTIFICATION = 0xE8200;
  private static final int SYSTEM_PARAMETERS = 0xE8210;
  private static final int ADDRESS_LISTS = 0xEE200;
  private static final int UNUSABLE_WORDS = 20;
  private static final int LIST_SPACING = 0x200;
  private static final int NUMBERS = 256;

  static final Architecture INSTANCE =
      new Architecture(CpuProfile.CPU_948, map(), layout(), dialect(), StandardOperations.create());

  private Architecture948() {}

  private static MemoryMap map() {
    return new MemoryMap(20, 1)
        .add(0x00000, LARGER_MEMORY.last(), WORDS)
        .add(0xD0000, 0xE9FFF, WORDS)
        .add(0xEA000, 0xEAFFF, BYTES)
        .add(0xEB000, 0xEFBFF, WORDS)
        .add(0xEFC00, 0xEFFFF, BYTES)
        .add(BUS_BASE, 0xFFFFF, BUS)
        .place(Area.S, 0xEA000)
        .place(Area.RS, 0xEF000)
        .place(Area.RT, 0xEF200)
        .place(Area.RI, 0xEF400)
        .place(Area.RJ, 0xEF600)
        .place(Area.T, 0xEF800)
        .place(Area.C, 0xEFA00)
        .place(Area.F, 0xEFC00)
        .place(Area.I, 0xEFE00)
        .place(Area.Q, 0xEFE80);
  }

  private static BlockLayout layout() {
    var lists = BlockLayout.lists(ADDRESS_LISTS, LIST_SPACING, "OB PB SB FB FX DB DX");
    return new BlockLayout(new Range(0, LARGER_MEMORY.last() - UNUSABLE_WORDS), 16, 4, lists);
  }

  private static Dialect dialect() {
    var dialect = new Dialect();
    dialect.untakenCallClearsOs = true;
    dialect.registers = RegisterWord.OF_FOUR_ACCUMULATORS;
    dialect.local = List.of(new Range(0, BUS_BASE - 1));
    dialect.global = List.of(new Range(BUS_BASE, 0xFFFFF));
    dialect.pages = List.of(new Range(0xFF400, 0xFFBFF));
    return dialect;
  }

  /** Writes what the system program keeps at fixed addresses (section 8.3.6). */
  static void writeIdentification(Machine m) {
    int lists = LIST_SPACING * m.architecture.layout.lists().size();
    m.ram.setWords(
        m.map.offset(IDENTIFICATION),
        Words.fromBytes("S5155UCPU948V1.0".getBytes(StandardCharsets.US_ASCII)));
    int at = m.map.offset(SYSTEM_PARAMETERS);
    m.ram.setWords(at, 0xF000, 0xF000, 0xFE00, 0xFE80, 0xFC00, 0xF800, 0xFA00, 0xF000, 0x0010);
    m.ram.setWords(at + 2 * 9, LARGER_MEMORY.first() - 1 >> 4, 0xD000);
    m.ram.setWords(at + 2 * 11, IntStream.generate(() -> NUMBERS).limit(7).toArray());
    m.ram.setWords(at + 2 * 18, lists, 0x100 << m.slot | 0x28, BinaryBlock.HEADER_WORDS, 0x0010);
    m.ram.setWords(
        m.map.offset(ADDRESS_LISTS - BinaryBlock.HEADER_WORDS),
        BinaryBlock.START_MARK,
        0x4100,
        0,
        0,
        lists + BinaryBlock.HEADER_WORDS);
  }
}
