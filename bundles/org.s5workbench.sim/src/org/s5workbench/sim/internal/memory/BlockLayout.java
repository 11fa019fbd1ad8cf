package org.s5workbench.sim.internal.memory;

import java.util.EnumMap;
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
  /** For address lists that lie at equal distances. The order is given as in {@code OB FB PB}. */
  public static Map<BlockType, Integer> lists(int first, int spacing, String order) {
    Map<BlockType, Integer> lists = new EnumMap<>(BlockType.class);
    for (String type : order.split(" ")) {
      lists.put(BlockType.valueOf(type), first + spacing * lists.size());
    }
    return lists;
  }
}
