package org.s5workbench.sim.internal.operations;

import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.decoding.InstructionSet;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.step5.Action;

/** TNB, TNW, TXB and TXW. They copy downwards, from the end address in ACCU 2 to that in ACCU 1. */
final class FieldTransfers {
  private static final int MOST_CONVERTED_WORDS = 127;
  private static final int CELL_NANOS = 1000;

  private FieldTransfers() {}

  static void define(InstructionSet ops) {
    ops.define(Action.COPY_BYTES, (m, r, s) -> copy(m, r, s.value));
    ops.define(Action.COPY_WORDS, (m, r, s) -> copy(m, r, s.value * m.map.addressesPerWord()));
    ops.define(Action.COPY_BYTES_TO_WORDS, FieldTransfers::bytesToWords);
    ops.define(Action.COPY_WORDS_TO_BYTES, FieldTransfers::wordsToBytes);
  }

  private static void copy(Machine m, Level r, int cells) {
    int source = field(m, r.accu2, cells, null);
    int target = field(m, r.accu1, cells, null);
    boolean words = m.map.addressesPerWord() == 1;
    for (int i = 0; i < cells && !m.hasTimedOut(); i++) {
      int cell = words ? m.memory.readWord(source - i) : m.memory.readCell(source - i);
      m.memory.writeCell(target - i, cell);
    }
    finish(m, r, cells);
  }

  private static void bytesToWords(Machine m, Level r, Statement s) {
    int words = convertedWords(m, r);
    int source = field(m, r.accu2, 2 * words, MemoryMap.Kind.WORDS);
    int target = field(m, r.accu1, words, MemoryMap.Kind.BYTES);
    for (int i = 0; i < words && !m.hasTimedOut(); i++) {
      int low = m.memory.readCell(source - 2 * i);
      m.memory.writeCell(target - i, m.memory.readCell(source - 2 * i - 1) << 8 | low);
    }
    finish(m, r, words);
  }

  private static void wordsToBytes(Machine m, Level r, Statement s) {
    int words = convertedWords(m, r);
    int source = field(m, r.accu2, words, MemoryMap.Kind.BYTES);
    int target = field(m, r.accu1, 2 * words, MemoryMap.Kind.WORDS);
    for (int i = 0; i < words && !m.hasTimedOut(); i++) {
      int word = m.memory.readCell(source - i);
      m.memory.writeCell(target - 2 * i, word);
      m.memory.writeCell(target - 2 * i - 1, word >> 8);
    }
    finish(m, r, words);
  }

  private static int convertedWords(Machine m, Level r) {
    int words = r.accu3 & 0xFFFF;
    if (words > MOST_CONVERTED_WORDS) {
      throw bad(m, r.accu1 & m.map.addressMask());
    }
    return words;
  }

  /** The end address of a field, which must lie in one region, and not one of the wrong kind. */
  private static int field(Machine m, int accu, int cells, MemoryMap.Kind wrong) {
    int end = accu & m.map.addressMask();
    MemoryMap.Region region = m.map.region(end);
    if (cells > 0
        && (region == null || end - cells + 1 < region.first() || region.kind() == wrong)) {
      throw bad(m, end);
    }
    return end;
  }

  private static StatementFailure bad(Machine m, int end) {
    return m.fail(Fault.BAD_FIELD, end, end);
  }

  private static void finish(Machine m, Level r, int cells) {
    m.now += (long) cells * CELL_NANOS;
    r.status &= ~Status.OS;
  }
}
