package org.s5workbench.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.s5workbench.step5.BlockId;

/**
 * How a download has ended.
 *
 * @param liveWords the words of data blocks that read back differently, as in "DW 3, 7 to 9"
 * @param notes what else the user must know, as sentences
 * @param failure why it did not finish
 * @param backup the file with the blocks that were to be replaced
 */
public record DownloadResult(
    SortedMap<BlockId, Outcome> outcomes,
    Map<BlockId, String> liveWords,
    List<String> notes,
    Optional<String> failure,
    Optional<Path> backup,
    PlcMode modeBefore,
    PlcMode modeAfter) {
  /** What has become of a block, the worst first. */
  public enum Outcome {
    IN_DOUBT,
    LIVE,
    NOT_WRITTEN,
    VERIFIED
  }

  public List<BlockId> blocks(Outcome outcome) {
    return outcomes.keySet().stream().filter(id -> outcomes.get(id) == outcome).toList();
  }

  public boolean hasStopped() {
    return modeBefore != PlcMode.STOP && modeAfter == PlcMode.STOP;
  }

  /** A sentence that must stand out, if the CPU has stopped or may have. */
  public Optional<String> alarm() {
    if (modeBefore == PlcMode.STOP || modeAfter == PlcMode.RUN) {
      return Optional.empty();
    } else if (modeAfter == PlcMode.UNKNOWN) {
      return Optional.of("It is NOT KNOWN whether the CPU runs. Look at its RUN and STOP lamps.");
    }
    return Optional.of(
        (modeBefore == PlcMode.RUN ? "THE CPU HAS STOPPED." : "THE CPU IS IN STOP.")
            + " It no longer controls the plant. Its ISTACK tells the cause.");
  }
}
