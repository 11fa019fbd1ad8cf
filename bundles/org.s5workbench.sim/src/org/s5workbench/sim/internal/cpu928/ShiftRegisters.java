package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/**
 * OB 240 to 242. The registers lie at the end of the DB RAM, each with eight words in front of its
 * cells: its length, its first flag byte, the number of its pointers, and their five distances. DB
 * 0 holds how many words they take, then the address of each.
 */
final class ShiftRegisters {
  private static final Range NUMBERS = new Range(192, 255);
  private static final Range LENGTHS = new Range(2, 256);
  private static final int HEAD_WORDS = 8;
  private static final int FIRST_DISTANCE = 3;
  private static final int TAKEN_WORDS = Architecture928.DB_0.first() + BinaryBlock.HEADER_WORDS;
  private static final int WRONG_NUMBER = 0x1A41;
  private static final int WRONG_POINTERS = 0x1A46;

  private ShiftRegisters() {}

  /** The part of the DB RAM that is left to data blocks. */
  static Range freeDataRam(Machine m) {
    Range all = Architecture928.DB_RAM;
    return new Range(
        all.first(), Math.max(all.first(), all.last() - m.memory.readWord(TAKEN_WORDS)));
  }

  /** OB 240. */
  static void initialize(Machine m, Level r) {
    BlockId open = m.stack.frame.dataBlock;
    if (open == null || open.type() != BlockType.DB || !NUMBERS.contains(open.number())) {
      throw FunctionError.of(m, WRONG_NUMBER, "one of DB 192 to DB 255 must be open");
    }
    int[] head = head(m);
    int length = head[0];
    int address = m.memory.readWord(entry(open.number()));
    if (!isIntact(m, address) || m.memory.readWord(address) != length) {
      address = reserve(m, HEAD_WORDS + (length + 1) / 2);
      m.memory.writeWord(entry(open.number()), address);
    }
    int at = m.map.offset(address & m.map.addressMask());
    m.ram.setWords(at, head);
    m.ram.clear(at + 2 * HEAD_WORDS, length);
    m.now += head[2] * 7 * Time.MICROSECOND;
  }

  /** Checks the open data block. */
  private static int[] head(Machine m) {
    int[] given = new int[HEAD_WORDS + 1];
    Arrays.setAll(given, i -> i < m.openDataWords() ? m.ram.word(m.stack.frame.data + 2 * i) : -1);
    int length = given[1];
    if (given[0] != 0) {
      throw FunctionError.of(m, 0x1A44, "DW 0 must be 0");
    } else if (!LENGTHS.contains(length)) {
      throw FunctionError.of(m, 0x1A45, "the length in DW 1 must be from 2 to 256");
    }
    int end = FIRST_DISTANCE;
    while (end < HEAD_WORDS && given[end] > 0 && given[end] <= length) {
      end++;
    }
    int pointers = 1 + end - FIRST_DISTANCE;
    if (given[end] != 0) {
      throw FunctionError.of(
          m,
          WRONG_POINTERS,
          "from DW 3 on, up to five distances within the length must be followed by 0");
    } else if (pointers > length || given[2] + pointers > 256) {
      throw FunctionError.of(m, WRONG_POINTERS, "there are more pointers than cells or flag bytes");
    }
    int[] head = Arrays.copyOf(given, HEAD_WORDS);
    head[0] = length;
    head[1] = given[2];
    head[2] = pointers;
    return head;
  }

  private static int reserve(Machine m, int words) {
    int address = freeDataRam(m).last() + 1 - words;
    if (address < Math.max(m.blocks.endAddress(), Architecture928.DB_RAM.first())) {
      throw FunctionError.of(m, 0x1A43, "the DB RAM has no room for the shift register");
    }
    m.memory.writeWord(TAKEN_WORDS, Architecture928.DB_RAM.last() + 1 - address);
    return address;
  }

  /** OB 241. */
  static void shift(Machine m, Level r) {
    int at = m.map.offset(m.memory.readWord(existingEntry(m, r)));
    byte[] ram = m.ram.bytes;
    int length = m.ram.word(at);
    int flags = m.map.base(Area.F) + m.ram.word(at + 2);
    int pointers = m.ram.word(at + 4);
    int cells = at + 2 * HEAD_WORDS;
    for (int i = 0; i < pointers; i++) {
      m.ram.copyByte(flags + i, cells + distance(m, at, i));
    }
    byte last = ram[cells + length - 1];
    System.arraycopy(ram, cells, ram, cells + 1, length - 1);
    ram[cells] = last;
    for (int i = 0; i < pointers; i++) {
      m.ram.copyByte(cells + distance(m, at, i), flags + i);
    }
    m.now += pointers * 5 * Time.MICROSECOND;
  }

  private static int distance(Machine m, int at, int pointer) {
    return pointer == 0 ? 0 : m.ram.word(at + 2 * (FIRST_DISTANCE + pointer - 1)) % m.ram.word(at);
  }

  /** OB 242. The register's room stays taken. */
  static void delete(Machine m, Level r) {
    m.memory.writeWord(existingEntry(m, r), 0);
  }

  private static int existingEntry(Machine m, Level r) {
    int number = r.accu1 & 0xFFFF;
    if (!NUMBERS.contains(number)) {
      throw FunctionError.of(m, WRONG_NUMBER, "the number in ACCU 1 must be from 192 to 255");
    } else if (!isIntact(m, m.memory.readWord(entry(number)))) {
      throw FunctionError.of(m, 0x1A42, "shift register " + number + " is not initialized");
    }
    return entry(number);
  }

  /** A program can overwrite a register by its absolute address. */
  private static boolean isIntact(Machine m, int address) {
    if (!Architecture928.DB_RAM.contains(address)) {
      return false;
    }
    int pointers = m.memory.readWord(address + 2);
    return LENGTHS.contains(m.memory.readWord(address))
        && pointers <= 1 + HEAD_WORDS - FIRST_DISTANCE
        && m.memory.readWord(address + 1) + pointers <= 256;
  }

  private static int entry(int number) {
    return TAKEN_WORDS + 1 + number - NUMBERS.first();
  }
}
