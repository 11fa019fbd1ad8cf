package org.s5workbench.link;

import org.s5workbench.step5.BlockId;

/**
 * Something in a program that fails when it runs.
 *
 * @param place its file and line
 * @param stops false if the CPU passes over it
 */
record Hazard(BlockId block, String place, String message, boolean stops) {
  /** An edit moves lines, so the place does not count. */
  boolean isLike(Hazard other) {
    return block.equals(other.block) && message.equals(other.message);
  }

  @Override
  public String toString() {
    return "%s at %s: %s".formatted(block, place, message);
  }
}
