package org.s5workbench.diagram.sheet;

import java.util.Optional;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Bounds;
import org.s5workbench.diagram.Spot;
import org.s5workbench.step5.Operand;

/** A spot of a sheet. */
public record Pick(Section section, Spot spot) {
  /** Its bounds in the coordinates of the sheet. */
  public Bounds bounds() {
    return spot.bounds().moved(Section.LEFT, section.drawingTop());
  }

  public int line() {
    return spot.statement().line();
  }

  /** Where the caret goes in that line, from 0: to the operand. */
  public int column() {
    BlockLine statement = spot.statement();
    return statement.object() == null ? 0 : statement.listing().operandPlace(line()).column() - 1;
  }

  public boolean isInPartOf(int line) {
    return spot.part().statements().stream().anyMatch(it -> it.line() == line && !it.isPadding());
  }

  public Optional<Operand> operand() {
    return spot.named().flatMap(BlockLine::absolute);
  }
}
