package org.s5workbench.link;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** All blocks of a CPU. A reading with a gap is a failure, since it would pass for a whole one. */
public final class Upload {
  /** The CPU's own list of addresses, which is no part of a program. */
  public static final BlockId ADDRESS_LIST = new BlockId(BlockType.DB, 0);

  /** On a fast link, two readings within one cycle would hide that the program changes a word. */
  private static final Duration A_CYCLE = Duration.ofMillis(15);

  private final List<BlockId> directory;
  private final SortedMap<BlockId, BlockReading> readings = new TreeMap<>();

  private Upload(List<BlockId> directory) {
    this.directory = directory;
  }

  /**
   * @param progress told of each block before it is read; it may throw to cancel
   */
  public static Upload of(Programmer programmer, Consumer<BlockId> progress) throws LinkException {
    return read(programmer, Optional.empty(), progress);
  }

  /** Reads the CPU anew. What has not changed since this upload needs only one reading. */
  Upload again(Programmer programmer, Consumer<BlockId> progress) throws LinkException {
    return read(programmer, Optional.of(this), progress);
  }

  private static Upload read(
      Programmer programmer, Optional<Upload> earlier, Consumer<BlockId> progress)
      throws LinkException {
    var upload = new Upload(programmer.directory(earlier.map(Upload::directory)));
    for (BlockId id : upload.directory) {
      if (!id.equals(ADDRESS_LIST)) {
        progress.accept(id);
        Optional<BinaryBlock> known =
            earlier
                .map(old -> old.readings.get(id))
                .filter(reading -> reading.unsure().isEmpty())
                .map(BlockReading::block);
        upload.readings.put(
            id,
            programmer
                .read(id, known, A_CYCLE)
                .orElseThrow(
                    () ->
                        new LinkException(
                            "%s: the CPU lists %s, but does not give it"
                                .formatted(programmer.name(), id))));
      }
    }
    return upload;
  }

  /** Sorted. */
  public List<BinaryBlock> blocks() {
    return readings.values().stream().map(BlockReading::block).toList();
  }

  /** A sentence for each data block that has unsure words. */
  public List<String> doubts() {
    return readings.values().stream().flatMap(reading -> reading.doubt().stream()).toList();
  }

  Optional<BinaryBlock> block(BlockId id) {
    return Optional.ofNullable(readings.get(id)).map(BlockReading::block);
  }

  SortedMap<BlockId, BlockReading> readings() {
    return Collections.unmodifiableSortedMap(readings);
  }

  List<BlockId> directory() {
    return directory;
  }
}
