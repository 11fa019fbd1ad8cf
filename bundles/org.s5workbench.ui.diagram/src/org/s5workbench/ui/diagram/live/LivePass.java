package org.s5workbench.ui.diagram.live;

import java.util.Map;
import java.util.Optional;
import org.s5workbench.debug.internal.status.BlockStatus;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Samples;
import org.s5workbench.diagram.Strip;

/**
 * What a diagram shows of one pass through its block.
 *
 * @param cells the timers and counters by name, as {@code L} would load them
 * @param old whether the block has not run for a while
 * @param from the offset at which sampling began
 * @param complete false while the CPU is still in the block
 */
public record LivePass(
    Map<Integer, BlockStatus.After> statements,
    Map<Integer, Integer> actuals,
    Map<String, Integer> cells,
    boolean old,
    int from,
    boolean complete)
    implements Samples {
  /** Why a strip has no status; empty if it has one. */
  Optional<String> whyIdle(Strip strip) {
    if (strip.ran(this)) {
      return Optional.empty();
    }
    if (strip.offsets().get(0) < from) {
      return Optional.of("not watched");
    }
    return Optional.of(complete ? "not executed" : "not executed so far");
  }

  @Override
  public Optional<Sample> after(int offset) {
    return Optional.ofNullable(statements.get(offset))
        .map(it -> new Sample(it.rlo(), it.status(), it.accu1()));
  }

  @Override
  public Optional<String> valueOf(BlockLine statement) {
    if (cells.containsKey(statement.operand())) {
      return Optional.of(cells.get(statement.operand()).toString());
    }
    Integer value = actuals.get(statement.offset());
    return statement
        .absolute()
        .filter(operand -> value != null)
        .map(operand -> Samples.format(value, operand.hasBit() ? 1 : operand.area().bits()));
  }
}
