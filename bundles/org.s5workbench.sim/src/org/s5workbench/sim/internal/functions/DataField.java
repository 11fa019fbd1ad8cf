package org.s5workbench.sim.internal.functions;

import java.util.Optional;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/**
 * The parameter words of a special function OB, in a DB, a DX, the flags or the S flags.
 *
 * @param offset of the first word in the {@code Ram}, if there is no problem
 * @param problem null if the field exists
 */
public record DataField(int offset, Problem problem) {
  public static final int DB = 1;
  public static final int DX = 2;
  private static final int FLAGS = 3;
  private static final int S_FLAGS = 4;
  private static final int FIRST_BLOCK = 3;
  private static final int DATA_WORDS = 2043;
  private static final String[] TYPES = "PB SB FB FX DB DX OB".split(" ");

  /** Why there is no such field. */
  public enum Problem {
    AREA,
    BLOCK_NUMBER,
    START,
    BLOCK_MISSING,
    BLOCK_TOO_SHORT
  }

  /**
   * @param area 1 for a DB, 2 for a DX, 3 for the flags and 4 for the S flags
   * @param start the number of the first data word or flag byte
   */
  public static DataField find(Machine m, int area, int number, int start, int words) {
    return find(m, area, number, start, words, DATA_WORDS);
  }

  /** The same for a field that must lie within the first {@code reach} words of its block. */
  public static DataField find(Machine m, int area, int number, int start, int words, int reach) {
    if (area == FLAGS || area == S_FLAGS) {
      int bytes =
          m.architecture
              .profile
              .range(area == FLAGS ? Area.FY : Area.SY)
              .map(Range::last)
              .orElse(0);
      return start + 2 * words > bytes + 1
          ? new DataField(0, Problem.START)
          : new DataField(m.map.base(area == FLAGS ? Area.F : Area.S) + start, null);
    }
    if (area != DB && area != DX) {
      return new DataField(0, Problem.AREA);
    }
    return inBlock(m, block(area, number), start, words, reach);
  }

  /** The DB or DX that an area and a number from 0 to 255 name. */
  public static BlockId block(int area, int number) {
    return new BlockId(area == DB ? BlockType.DB : BlockType.DX, number);
  }

  /** The block that a word names: the type from 1 in the left byte, the number in the right. */
  public static Optional<BlockId> blockOfAnyType(int word) {
    int type = word >> 8 & 0xFF;
    return type >= 1 && type <= TYPES.length
        ? Optional.of(new BlockId(BlockType.valueOf(TYPES[type - 1]), word & 0xFF))
        : Optional.empty();
  }

  /** Whether the area is 1 or 2, and the number not that of a reserved block. */
  public static boolean isUserBlock(int area, int number) {
    return (area == DB || area == DX) && number >= FIRST_BLOCK;
  }

  private static DataField inBlock(Machine m, BlockId block, int start, int words, int reach) {
    int body = m.blocks.body(block);
    Problem problem = null;
    if (block.number() < FIRST_BLOCK) {
      problem = Problem.BLOCK_NUMBER;
    } else if (start + words > reach) {
      problem = Problem.START;
    } else if (body == BlockStore.ABSENT) {
      problem = Problem.BLOCK_MISSING;
    } else if (start + words > m.blocks.bodyWords(body)) {
      problem = m.blocks.bodyWords(body) < words ? Problem.BLOCK_TOO_SHORT : Problem.START;
    }
    return new DataField(body + 2 * start, problem);
  }
}
