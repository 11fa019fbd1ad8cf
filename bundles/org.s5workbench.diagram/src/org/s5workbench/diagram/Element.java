package org.s5workbench.diagram;

import java.util.List;

/** A piece of a rung. */
public sealed interface Element permits Logic, Output, Value, Logic.Pin {
  /** Its statements and those of its inputs, in order; without padding and without a bare O. */
  List<BlockLine> statements();
}
