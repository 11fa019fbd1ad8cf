package org.s5workbench.sim.internal.memory;

import java.util.List;
import java.util.Map;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/**
 * How a CPU keeps blocks.
 *
 * @param memory the addresses that hold blocks, all in one region of the map
 * @param alignment a body starts at a multiple of this many words
 * @param entryShift an address list holds the body's address shifted right by this
 * @param lists the address of each type's list of 256 words
 */
public record BlockLayout(
    Range memory, int alignment, int entryShift, Map<BlockType, Integer> lists) {
  /** The order in which system data of the S5-135U and S5-155U name the types. */
  public static final List<BlockType> OB_TO_DX =
      List.of(
          BlockType.OB,
          BlockType.PB,
          BlockType.SB,
          BlockType.FB,
          BlockType.FX,
          BlockType.DB,
          BlockType.DX);
}
