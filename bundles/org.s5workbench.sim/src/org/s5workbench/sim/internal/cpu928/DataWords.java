package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Activation;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/** How a special function reaches data: the words may lie in an EPROM, or behind a moved window. */
final class DataWords {
  private DataWords() {}

  /** Whether the open data block has that many words. */
  static boolean fit(Machine m, int words) {
    Activation frame = m.stack.frame;
    return words <= frame.dataWords && frame.data + 2 * words <= m.ram.bytes.length;
  }

  /** Whether the area names a block whose header gives a length below its own five words. */
  private static boolean hasBrokenHeader(Machine m, int area, int number) {
    return DataField.isUserBlock(area, number) && hasBrokenHeader(m, DataField.block(area, number));
  }

  static boolean hasBrokenHeader(Machine m, BlockId block) {
    return m.blocks.has(block) && m.ram.word(m.blocks.body(block) - 2) < BinaryBlock.HEADER_WORDS;
  }

  /** From an offset in the {@link Ram} on. */
  static void write(Machine m, int offset, int... words) {
    m.ram.setWords(offset, words);
    written(m, offset, words.length);
  }

  static void written(Machine m, int offset, int words) {
    for (int i = 0; i < words; i++) {
      m.blocks.written(offset + 2 * i);
    }
  }

  /**
   * The offset of the parameter words of OB 150, 151 or 182, whose start is in ACCU 1.
   *
   * @param error the identifier for a field that is wrongly named
   * @param missing the identifier for a block that is not loaded
   */
  static int field(Machine m, int area, int words, int error, int missing) {
    Level r = m.stack.level;
    int number = r.accu2 & 0xFF;
    DataField field = DataField.find(m, area, number, r.accu1 & 0xFFFF, words, 2048);
    if (field.problem() == null) {
      return field.offset();
    }
    throw switch (field.problem()) {
      case AREA -> Refusal.of(m, error, 0x0100, "the area in ACCU 2 must be from 1 to 4");
      case BLOCK_NUMBER ->
          Refusal.of(m, error, 0x0101, "the block number in ACCU 2 must be from 3 to 255");
      case BLOCK_MISSING -> Refusal.missing(m, missing, DataField.block(area, number));
      case START, BLOCK_TOO_SHORT ->
          Refusal.of(
              m,
              error,
              hasBrokenHeader(m, area, number) ? 0x0103 : 0x0102,
              "the " + words + " words from the start in ACCU 1 do not exist");
    };
  }
}
