package org.s5workbench.sim.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.internal.memory.BlockCode;

/**
 * The processing levels and their blocks. The base level is always there: the system program runs
 * OB 1 and the start-up blocks in it.
 */
public final class CallStack {
  /** The innermost level. */
  public Level level;

  /** The innermost block, or null. */
  public BlockFrame frame;

  private final Level[] levels;
  private final BlockFrame[] frames;
  private int levelCount = 1;
  private int depth;

  CallStack(int maxDepth) {
    levels = new Level[maxDepth + 1];
    frames = new BlockFrame[maxDepth];
    Arrays.setAll(levels, i -> new Level());
    Arrays.setAll(frames, i -> new BlockFrame());
    level = levels[0];
  }

  public int depth() {
    return depth;
  }

  public int levelCount() {
    return levelCount;
  }

  /** From 0, the outermost. */
  public Level level(int index) {
    return levels[index];
  }

  /** From 0, the outermost. */
  public BlockFrame frame(int index) {
    return frames[index];
  }

  /** The index of a level's first block. */
  public int firstFrame(int levelIndex) {
    return levels[levelIndex].baseDepth;
  }

  /** The index behind a level's last block. */
  public int endFrame(int levelIndex) {
    return levelIndex + 1 < levelCount ? firstFrame(levelIndex + 1) : depth;
  }

  /** The innermost block of a level; null if the level has none. */
  public BlockFrame lastFrame(int levelIndex) {
    int end = endFrame(levelIndex);
    return end > firstFrame(levelIndex) ? frames[end - 1] : null;
  }

  public boolean isFull() {
    return depth == frames.length;
  }

  /** Whether the innermost level has a block to execute. */
  public boolean isBusy() {
    return depth > level.baseDepth;
  }

  /** Whether a level that was begun with this OB has not ended. */
  public boolean isServing(int organizationBlock) {
    for (int i = 1; i < levelCount; i++) {
      if (levels[i].organizationBlock == organizationBlock) {
        return true;
      }
    }
    return false;
  }

  public int errorLevels() {
    return (int)
        Arrays.stream(levels, 0, levelCount).filter(l -> l.priority == Level.ERROR).count();
  }

  /** The new block has no actual parameters and no open data block. */
  public BlockFrame push(BlockCode code) {
    frame = frames[depth++];
    frame.code = code;
    frame.next = 0;
    frame.current = 0;
    frame.actualCount = 0;
    frame.close();
    return frame;
  }

  public void pop() {
    depth--;
    frame = depth == 0 ? null : frames[depth - 1];
  }

  void pushLevel() {
    int page = level.page;
    level = levels[levelCount++];
    level.baseDepth = depth;
    level.page = page;
  }

  /** Goes back to the interrupted level, once the innermost has no block left. */
  public void popLevel() {
    if (levelCount > 1) {
      level = levels[--levelCount - 1];
      level.faultEvent = null;
    }
  }

  /** Lets the level that has just begun see the data block of the one that it interrupts. */
  public void inheritData() {
    if (depth > 1) {
      frame.inheritData(frames[depth - 2]);
    }
  }

  /** A word of the innermost block's actual parameters, from 1. */
  public int actualWord(int number) {
    return frames[depth - 2].code.word(frame.returnOffset + number);
  }

  /** Where the caller of a level's innermost block goes on: the BA register. 0 without a caller. */
  public int returnAddress(int levelIndex) {
    int last = endFrame(levelIndex) - 1;
    return last > firstFrame(levelIndex)
        ? frames[last - 1].code.address(frames[last].returnOffset)
        : 0;
  }

  /** Innermost first. */
  public List<Frame> describe() {
    List<Frame> described = new ArrayList<>();
    for (int l = levelCount - 1; l >= 0; l--) {
      for (int f = endFrame(l) - 1; f >= firstFrame(l); f--) {
        described.add(describe(levels[l], f, f == endFrame(l) - 1));
      }
    }
    return described;
  }

  public List<Place> path() {
    return describe().stream().map(Frame::place).toList();
  }

  private Frame describe(Level owner, int index, boolean innermost) {
    BlockFrame block = frames[index];
    boolean failed = owner.faultEvent != null && owner.faultEvent.statement() != null;
    List<Integer> actuals = new ArrayList<>();
    for (int i = 1; i <= block.actualCount; i++) {
      actuals.add(frames[index - 1].code.word(block.returnOffset + i));
    }
    return new Frame(
        new Place(block.code.id, innermost && !failed ? block.next : block.current),
        owner.name,
        Optional.ofNullable(block.dataBlock),
        actuals,
        block.code.address(innermost ? block.next : frames[index + 1].returnOffset));
  }
}
