package org.s5workbench.debug.internal.source;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;

/**
 * The blocks that a CPU has been given since it stopped. Their present listings do not explain the
 * stop, since another statement may now stand at its place.
 *
 * @param earlier for each block, its listing at the time of the stop, if it had one
 */
public record TransfersInStop(Map<BlockId, Optional<CompiledBlock>> earlier) {
  public static final TransfersInStop NONE = new TransfersInStop(Map.of());

  TransfersInStop plus(Map<BlockId, Optional<CompiledBlock>> more) {
    Map<BlockId, Optional<CompiledBlock>> all = new TreeMap<>(more);
    all.putAll(earlier);
    return new TransfersInStop(all);
  }

  public boolean has(BlockId block) {
    return earlier.containsKey(block);
  }

  /** A message about these blocks, if there are any. */
  public Optional<String> describe() {
    return Optional.of(
            "Changed since this stop: %s. Restart the CPU to try the change."
                .formatted(S5Debug.some(earlier.keySet())))
        .filter(text -> !earlier.isEmpty());
  }
}
