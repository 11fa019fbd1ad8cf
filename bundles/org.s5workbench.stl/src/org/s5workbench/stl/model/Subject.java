package org.s5workbench.stl.model;

import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;

/** What a name or operand in a listing stands for, however it is spelled. */
public sealed interface Subject {
  /** An operand or block. */
  record Global(Operand operand) implements Subject {}

  /**
   * @param segment from 1
   */
  record Label(BlockId block, int segment, String name) implements Subject {}

  /** A formal parameter of this function block. */
  record Formal(BlockId block, String name) implements Subject {}
}
