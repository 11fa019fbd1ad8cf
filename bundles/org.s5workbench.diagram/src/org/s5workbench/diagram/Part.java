package org.s5workbench.diagram;

import java.util.List;
import java.util.Optional;

/** Statements in a row that are shown together. */
public sealed interface Part {
  /** Its statements, with padding and actual parameters. There is at least one. */
  List<BlockLine> statements();

  /**
   * Logic, and the outputs that it drives from top to bottom. Only its first statement has a label.
   *
   * @param logic empty if the outputs act whatever the RLO
   */
  record Rung(List<BlockLine> statements, Optional<Logic> logic, List<Output> outputs)
      implements Part {
    /** About what STEP 5 draws in a whole segment. It bounds the depth of logic and values. */
    public static final int MOST_STATEMENTS = 256;
  }

  /** Statements that no diagram shows truthfully. */
  record Stl(List<BlockLine> statements, Reason reason) implements Part {}
}
