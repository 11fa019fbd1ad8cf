package org.s5workbench.diagram;

import java.util.List;
import java.util.Optional;

/**
 * The room of a rung or of a line of STL.
 *
 * @param offsets of its statements, in their order; never none
 */
public record Strip(Bounds bounds, List<Integer> offsets) {
  /** Empty if there is only padding, or nothing that the CPU executes by itself. */
  public static Optional<Strip> of(Bounds bounds, List<BlockLine> statements) {
    List<Integer> offsets =
        statements.stream()
            .filter(it -> it.action() != null && !it.isPadding())
            .map(BlockLine::offset)
            .toList();
    return offsets.isEmpty() ? Optional.empty() : Optional.of(new Strip(bounds, offsets));
  }

  /** Whether any of its statements ran. */
  public boolean ran(Samples samples) {
    return offsets.stream().anyMatch(offset -> samples.after(offset).isPresent());
  }
}
