package org.s5workbench.debug.internal.change;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.Program;

/**
 * The blocks as they were last transferred, to find out what a save has changed. For the
 * simulator's thread.
 */
public final class Baseline {
  private final Map<BlockId, BinaryBlock> copies = new ConcurrentHashMap<>();
  private Map<BlockId, BinaryBlock> listed;

  public Baseline(Program launched) {
    listed = Transfer.blocksOf(launched);
  }

  /**
   * From any thread: notes that the CPU's values were copied into an editor. They may never be
   * saved.
   */
  public void copiedBack(BinaryBlock block) {
    copies.put(block.id(), block);
  }

  public Transfer transferTo(Program saved) {
    Map<BlockId, BinaryBlock> known = new HashMap<>(listed);
    copies.values().stream()
        .filter(copy -> isSaved(copy, saved))
        .forEach(copy -> known.put(copy.id(), copy));
    return new Transfer(known, saved);
  }

  /** The CPU has been given this program. */
  public void follow(Program saved) {
    copies.values().removeIf(copy -> isSaved(copy, saved));
    listed = Transfer.blocksOf(saved);
  }

  /**
   * The copy may have been edited, so it counts as saved if the listing is closer to it than to the
   * old one.
   */
  private boolean isSaved(BinaryBlock copy, Program saved) {
    BinaryBlock before = listed.get(copy.id());
    return before != null
        && saved
            .block(copy.id())
            .map(block -> block.binary().body())
            .filter(now -> differences(now, copy.body()) < differences(now, before.body()))
            .isPresent();
  }

  private static long differences(int[] one, int[] other) {
    int common = Math.min(one.length, other.length);
    return IntStream.range(0, common).filter(i -> one[i] != other[i]).count()
        + Math.abs(one.length - other.length);
  }
}
