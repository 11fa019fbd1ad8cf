package org.s5workbench.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/**
 * Finds the blocks that a download has harmed. One wrong bit in a header's type or number makes a
 * CPU store the block in another one's place.
 *
 * @param expected what the CPU should hold
 * @param sent the blocks that have gone over the line
 */
record StrayWrites(
    Programmer programmer, Map<BlockId, BinaryBlock> expected, Collection<BinaryBlock> sent) {
  /**
   * @param unknown blocks whose writing has failed, and which may hold anything
   */
  List<BlockId> find(Collection<BlockId> unknown) throws LinkException {
    List<BlockId> listed =
        programmer.directory(Optional.of(List.copyOf(new TreeSet<>(expected.keySet()))));
    SortedSet<BlockId> all = new TreeSet<>(listed);
    all.addAll(expected.keySet());
    all.remove(Upload.ADDRESS_LIST);
    all.removeAll(unknown);
    List<BlockId> harmed = new ArrayList<>();
    for (BlockId id : all) {
      if (!listed.contains(id) || isHarmed(id)) {
        harmed.add(id);
      }
    }
    return harmed;
  }

  /** A block is read only if its length is that of another which was sent. */
  private boolean isHarmed(BlockId id) throws LinkException {
    Optional<BinaryBlock> before = Optional.ofNullable(expected.get(id));
    int words = programmer.info(id).map(Programmer.BlockInfo::words).orElse(0);
    List<BinaryBlock> suspects =
        sent.stream().filter(block -> block.length() == words && !block.id().equals(id)).toList();
    if (suspects.isEmpty()) {
      // A running program may create data blocks, and change their lengths.
      return !id.type().isData() && before.filter(block -> block.length() == words).isEmpty();
    }
    Optional<BinaryBlock> now = programmer.read(id, before, Duration.ZERO).map(BlockReading::block);
    if (now.equals(before)) {
      return false;
    }
    return now.isEmpty()
        || !id.type().isData()
        || before.filter(old -> BlockReading.haveOneHeader(old, now.get())).isEmpty()
        || suspects.stream().anyMatch(block -> Arrays.equals(block.body(), now.get().body()));
  }
}
