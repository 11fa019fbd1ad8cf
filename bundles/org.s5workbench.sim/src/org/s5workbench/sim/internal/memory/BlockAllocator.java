package org.s5workbench.sim.internal.memory;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/** The room in user memory: where each block lies, and where the next one fits. */
final class BlockAllocator {
  static final int HEADER_BYTES = 2 * BinaryBlock.HEADER_WORDS;
  private static final int[] FILLER_HEADER = {BinaryBlock.START_MARK, 0x01FB, 0x00FF, 0xFFFF};

  /**
   * The bytes that a block takes with its filler, and the sum of its body when it was put there.
   */
  record Extent(BlockId id, int start, int end, int checksum) {}

  private final NavigableMap<Integer, Extent> extents = new TreeMap<>();
  private final Ram ram;
  private final int alignment;

  BlockAllocator(Ram ram, int alignment) {
    this.ram = ram;
    this.alignment = alignment;
  }

  /** The first gap within these offsets that holds a block of that many words; -1 if none does. */
  int findRoom(int words, int from, int to) {
    int start = from + 2 * Math.floorMod(-BinaryBlock.HEADER_WORDS, alignment);
    int bytes = 2 * padded(words);
    for (Extent extent : extents.values()) {
      if (extent.start() - start >= bytes) {
        break;
      }
      start = Math.max(start, extent.end());
    }
    return start + bytes <= to ? start : -1;
  }

  /** Writes the block, and behind it an invalid data block that reaches to the next header. */
  void put(BlockId id, int[] words, int start) {
    ram.setWords(start, words);
    int[] filler = new int[padded(words.length) - words.length];
    if (filler.length > 0) {
      Arrays.fill(filler, 0xFFFF);
      System.arraycopy(FILLER_HEADER, 0, filler, 0, FILLER_HEADER.length);
      filler[FILLER_HEADER.length] = filler.length;
      ram.setWords(start + 2 * words.length, filler);
    }
    int checksum = checksum(Arrays.copyOfRange(words, BinaryBlock.HEADER_WORDS, words.length));
    restore(new Extent(id, start, start + 2 * (words.length + filler.length), checksum));
  }

  static int checksum(int[] body) {
    return Arrays.stream(body).sum() & 0xFFFF;
  }

  void restore(Extent extent) {
    extents.put(extent.start(), extent);
  }

  /** Frees the room of a block, and leaves its words. */
  Optional<Extent> release(BlockId id) {
    Optional<Extent> found = all().stream().filter(extent -> extent.id().equals(id)).findFirst();
    found.ifPresent(extent -> extents.remove(extent.start()));
    return found;
  }

  /** Null where no block lies. */
  Extent at(int offset) {
    Map.Entry<Integer, Extent> entry = extents.floorEntry(offset);
    return entry != null && offset < entry.getValue().end() ? entry.getValue() : null;
  }

  /** In the order of their addresses. */
  Collection<Extent> all() {
    return extents.values();
  }

  int end() {
    return extents.isEmpty() ? 0 : extents.lastEntry().getValue().end();
  }

  private int padded(int words) {
    int gap = Math.floorMod(-words, alignment);
    return words + (gap == 0 || gap >= BinaryBlock.HEADER_WORDS ? gap : gap + alignment);
  }
}
