package org.s5workbench.step5.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;

/** What a CPU does with a block of its own accord. The data is in {@code block-roles.txt}. */
public enum BlockRole {
  /** It runs as the cycle if there is no OB 1. */
  CYCLE,
  /**
   * It is built in, and works on flags or data that its call does not name as operands: it gets an
   * address in an accumulator or as constants, or uses the open data block.
   */
  USES_FIELDS;

  private static final List<String[]> ROWS =
      TableFiles.rows("block-roles.txt").stream().map(row -> row.split(" \\| ")).toList();

  public List<BlockId> blocksOn(CpuProfile cpu) {
    List<BlockId> blocks = new ArrayList<>();
    for (String[] row : ROWS) {
      boolean ifIntegral = row[0].equals("*");
      if (row[1].equals(name())
          && (ifIntegral || List.of(row[0].split(" ")).contains(cpu.code()))) {
        String[] words = row[2].split(" ");
        Stream.of(words)
            .skip(1)
            .map(number -> new BlockId(BlockType.valueOf(words[0]), Integer.parseInt(number)))
            .filter(id -> !ifIntegral || cpu.integralBlocks().contains(id))
            .forEach(blocks::add);
      }
    }
    return blocks;
  }
}
