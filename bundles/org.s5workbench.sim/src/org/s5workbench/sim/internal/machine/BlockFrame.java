package org.s5workbench.sim.internal.machine;

import org.s5workbench.sim.internal.memory.BlockCode;
import org.s5workbench.step5.BlockId;

/** A block that has been begun and not ended. Instances are reused. */
public final class BlockFrame {
  public BlockCode code;

  /** The word offset of the next statement. */
  public int next;

  /** The word offset of the statement begun last. */
  public int current;

  /** The open data block, or null. */
  public BlockId dataBlock;

  /** The offset of DW 0 in the {@code Ram}: the DBA register. */
  public int data;

  /** The DBL register. */
  public int dataWords;

  /** As {@link #dataWords}, but 0 if the program has set DBA or DBL, which may then reach code. */
  public int plainWords;

  /** Where the caller goes on: at the jump over the actual parameters, if there are any. */
  public int returnOffset;

  public int actualCount;

  public void open(BlockId block, int offset, int words) {
    dataBlock = block;
    data = offset;
    dataWords = words;
    plainWords = words;
  }

  public void close() {
    open(null, 0, 0);
  }

  /** For a program that writes the DBA or DBL register. */
  public void setWindow(int offset, int words) {
    data = offset;
    dataWords = words;
    plainWords = 0;
  }

  /** Moves DW 0 that many words towards the end of the block. */
  public void moveWindow(int words) {
    data += 2 * words;
    dataWords -= words;
    plainWords = Math.max(0, plainWords - words);
  }

  public void inheritData(BlockFrame other) {
    open(other.dataBlock, other.data, other.dataWords);
    plainWords = other.plainWords;
  }
}
