package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.model.Block;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.internal.syntax.ParsedListing;

/**
 * The blocks of one listing, and the problems that belong to none of them. A block that stands
 * twice has no code the second time: two lines can give 65,000 words.
 */
public record AssembledListing(List<AssembledBlock> blocks, List<Problem> problems) {
  public static AssembledListing of(ParsedListing listing, Environment environment) {
    List<AssembledBlock> blocks = new ArrayList<>();
    Set<BlockId> seen = new HashSet<>();
    var outside = new Report(listing);
    listing.model().getUnreadable().stream()
        .limit(1)
        .forEach(
            line ->
                outside.error(
                    line,
                    Message.of(
                        "outside-block", "a block starts with a line such as OB 1 or DB 10")));
    for (Block block : listing.model().getBlocks()) {
      if (block.getNumber() > 255) {
        outside.error(block, Message.of("block-number", "block numbers end at 255"));
      } else {
        AssembledBlock assembled = new BlockAssembler(listing, block, environment).assemble();
        blocks.add(seen.add(assembled.id()) ? assembled : assembled.withoutCode());
      }
    }
    return new AssembledListing(blocks, outside.problems());
  }
}
