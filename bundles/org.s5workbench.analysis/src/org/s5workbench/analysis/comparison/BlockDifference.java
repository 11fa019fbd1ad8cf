package org.s5workbench.analysis.comparison;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.model.Place;

/**
 * A block whose machine code differs between two programs.
 *
 * @param rows the two sides in alignment, equal lines included; none if one side lacks the block
 */
public record BlockDifference(
    BlockId block, Optional<CompiledBlock> left, Optional<CompiledBlock> right, List<Row> rows) {
  public BlockDifference {
    rows = List.copyOf(rows);
  }

  /**
   * A statement, declaration, parameter, data word or the header.
   *
   * @param segment from 1; 0 for the header and for a data word
   * @param text as it is written, and what its symbol or its words stand for
   */
  public record Line(Place place, int segment, String text) {}

  /** A side is empty where the other has a line more. */
  public record Row(Optional<Line> left, Optional<Line> right, boolean differs) {}
}
