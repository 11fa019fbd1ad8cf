package org.s5workbench.debug.internal.source;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.s5workbench.notation.SourceMap;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.Program;

/**
 * The blocks that a CPU has been given since it stopped. Their present listings do not explain the
 * stop, since another statement may now stand at its place.
 *
 * @param earlier for each block, the program that listed it at the stop, if one did
 */
public record TransfersInStop(Map<BlockId, Optional<Program>> earlier) {
  static final TransfersInStop NONE = new TransfersInStop(Map.of());
  private static final int NAMED = 6;

  TransfersInStop plus(Map<BlockId, Optional<Program>> more) {
    Map<BlockId, Optional<Program>> all = new TreeMap<>(more);
    all.putAll(earlier);
    return new TransfersInStop(all);
  }

  public boolean has(BlockId block) {
    return earlier.containsKey(block);
  }

  /** The statement that stood at this place of a replaced block. */
  public Optional<SourceMap.Location> formerLine(Place place) {
    return earlier.get(place.block()).flatMap(program -> new SourceMap(program).locate(place));
  }

  /** What the user must know, if there are any. */
  public Optional<String> describe() {
    String names =
        earlier.keySet().stream()
            .limit(NAMED)
            .map(BlockId::toString)
            .collect(Collectors.joining(", "));
    return Optional.of(
            "Changed since this stop: %s%s. Restart the CPU to try the change."
                .formatted(names, earlier.size() > NAMED ? " and more" : ""))
        .filter(text -> !earlier.isEmpty());
  }
}
