package org.s5workbench.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.s5workbench.diagram.internal.layout.PartLayout;

/**
 * A network laid out, from 0, 0 at the top left. The segment's heading is not part of it.
 *
 * @param spots in keyboard order
 * @param strips from top to bottom
 */
public record Drawing(
    int width, int height, List<Shape> shapes, List<Spot> spots, List<Strip> strips) {
  /** How much a step sideways prefers to stay in its row. */
  private static final int ROW_CHANGE = 100;

  /** A drawing that shows no statements which could run. */
  public Drawing(int width, int height, List<Shape> shapes, List<Spot> spots) {
    this(width, height, shapes, spots, List.of());
  }

  public static Drawing of(Network network, Representation representation) {
    return PartLayout.draw(network.parts(representation), representation);
  }

  /** The smallest spot under a point. */
  public Optional<Spot> spotAt(int x, int y) {
    return spots.stream()
        .filter(spot -> spot.bounds().contains(x, y))
        .min(Comparator.comparingInt(spot -> spot.bounds().width() * spot.bounds().height()));
  }

  /** What shows this line of the listing, or else the nearest line. */
  public Optional<Spot> spotOfLine(int line) {
    return spots.stream()
        .filter(spot -> !spot.isGap())
        .min(
            Comparator.comparingInt((Spot spot) -> Math.abs(spot.statement().line() - line))
                .thenComparing(Spot::isGate));
  }

  /** Where an arrow key leads; one of dx and dy is 1 or -1, and the other 0. */
  public Optional<Spot> neighbour(Spot from, int dx, int dy) {
    Bounds a = from.bounds();
    return spots.stream()
        .filter(
            spot ->
                ahead(a, spot.bounds(), dx, dy) > 0
                    && (dy == 0 || rowsApart(a, spot.bounds()) >= 0))
        .min(
            Comparator.comparingInt(
                spot ->
                    ahead(a, spot.bounds(), dx, dy)
                        + (dx == 0
                            ? Math.abs(ahead(a, spot.bounds(), 1, 0))
                            : ROW_CHANGE * Math.max(0, rowsApart(a, spot.bounds())))));
  }

  /** Negative if they overlap in height. */
  private static int rowsApart(Bounds a, Bounds b) {
    return Math.max(a.y() - b.y() - b.height(), b.y() - a.y() - a.height());
  }

  /** Twice the distance between the centres in this direction. */
  private static int ahead(Bounds a, Bounds b, int dx, int dy) {
    return dx * (2 * (b.x() - a.x()) + b.width() - a.width())
        + dy * (2 * (b.y() - a.y()) + b.height() - a.height());
  }
}
