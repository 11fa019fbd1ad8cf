package org.s5workbench.diagram.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Drawing;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Network;
import org.s5workbench.diagram.Spot;
import org.s5workbench.stl.CompiledBlock;

/**
 * A segment, or the head of a block, at its place on a sheet.
 *
 * @param network empty for a head
 * @param firstLine of the listing, from 1
 */
public record Section(
    CompiledBlock block,
    String heading,
    Optional<Network> network,
    int firstLine,
    int top,
    Drawing drawing) {
  public static final int HEADING_HEIGHT = 24;
  public static final int LEFT = 20;
  private static final int SPACE_BELOW = 6;

  public boolean isHead() {
    return network.isEmpty();
  }

  public int drawingTop() {
    return top + HEADING_HEIGHT;
  }

  public int bottom() {
    return drawingTop() + drawing.height() + SPACE_BELOW;
  }

  /** A box stands for all statements on its operand; a bracket or padding has only neighbours. */
  Optional<Spot> spotOfLine(int line) {
    Optional<Spot> nearest = drawing.spotOfLine(line);
    return nearest
        .filter(spot -> spot.statement().line() == line)
        .or(
            () ->
                drawing.spots().stream()
                    .filter(
                        spot ->
                            !spot.isGap()
                                && statementsOf(spot).stream()
                                    .anyMatch(it -> it.line() == line && !it.operand().isEmpty()))
                    .min(Comparator.comparingInt(spot -> statementsOf(spot).size())))
        .or(() -> nearest)
        .or(() -> drawing.spots().stream().findFirst());
  }

  private static List<BlockLine> statementsOf(Spot spot) {
    return spot.element().map(Element::statements).orElse(List.of());
  }

  Optional<Pick> pick(Optional<Spot> spot) {
    return spot.map(it -> new Pick(this, it));
  }
}
