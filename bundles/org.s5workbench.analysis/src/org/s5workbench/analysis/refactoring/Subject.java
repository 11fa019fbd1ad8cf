package org.s5workbench.analysis.refactoring;

import java.util.Optional;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.BlockId;

/** What a place in a listing names: the thing to look for, or to rename. */
public sealed interface Subject {
  /**
   * An operand or a block.
   *
   * @param symbol its name, if that is how it is written there
   */
  record Global(Address address, Optional<String> symbol) implements Subject {}

  /** A label holds in its segment, which counts from 1. */
  record Label(BlockId block, int segment, String name) implements Subject {}

  record Parameter(BlockId block, String name) implements Subject {}
}
