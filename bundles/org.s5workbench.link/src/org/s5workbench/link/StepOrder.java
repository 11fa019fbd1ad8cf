package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/**
 * The order in which blocks go into a CPU.
 *
 * @param obstacles why no order was found in which a running CPU survives each step
 */
record StepOrder(List<BinaryBlock> steps, List<String> obstacles) {
  /**
   * So that what is used is there: data, new blocks, changed ones, organization blocks, and last
   * the data blocks that get shorter.
   */
  static StepOrder usual(List<BinaryBlock> blocks, Upload held) {
    Comparator<BinaryBlock> order =
        Comparator.comparing((BinaryBlock block) -> isShortenedData(block, held))
            .thenComparing(block -> !block.id().type().isData())
            .thenComparing(block -> block.id().type() == BlockType.OB)
            .thenComparing(block -> held.block(block.id()).isPresent())
            .thenComparing(BinaryBlock::id, Comparator.reverseOrder());
    return new StepOrder(blocks.stream().sorted(order).toList(), List.of());
  }

  static boolean isShortenedData(BinaryBlock block, Upload held) {
    return block.id().type().isData()
        && held.block(block.id()).filter(old -> old.length() > block.length()).isPresent();
  }

  /** Other values in a data block change nothing for the blocks that use it. */
  private static boolean changesProgram(BinaryBlock block, Upload held) {
    return held.block(block.id())
        .filter(
            old -> block.id().type().isData() ? old.length() == block.length() : old.equals(block))
        .isEmpty();
  }

  /**
   * Checks the program after each step, and puts off a block that would stop the CPU there.
   *
   * @param progress told of each step; it may throw to cancel
   */
  StepOrder checked(MixedProgram program, Upload held, Runnable progress) {
    List<BinaryBlock> order = new ArrayList<>();
    Set<BlockId> changed = new HashSet<>();
    List<BinaryBlock> waiting = steps;
    while (!waiting.isEmpty()) {
      List<BinaryBlock> later = new ArrayList<>();
      List<String> reasons = new ArrayList<>();
      for (BinaryBlock block : waiting) {
        List<Hazard> hazards = List.of();
        if (changesProgram(block, held)) {
          progress.run();
          changed.add(block.id());
          hazards = program.with(changed).stopping();
        }
        if (hazards.isEmpty()) {
          order.add(block);
        } else {
          changed.remove(block.id());
          later.add(block);
          reasons.add("If " + block.id() + " goes first: " + hazards.get(0) + ".");
        }
      }
      if (later.size() == waiting.size()) {
        order.addAll(later);
        return new StepOrder(order, reasons);
      }
      waiting = later;
    }
    return new StepOrder(order, List.of());
  }
}
