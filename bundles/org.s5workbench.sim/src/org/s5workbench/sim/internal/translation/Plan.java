package org.s5workbench.sim.internal.translation;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.translation.Scope.Spot;

/** The pieces that can be reached from one offset of a block without the interpreter. */
final class Plan {
  /** A region runs only if all of it fits before the next tick, so it must be short beside that. */
  private static final long MOST_NANOS = 500_000;

  final Spot entry;
  final SortedMap<Spot, Piece> pieces = new TreeMap<>();

  /** The first spot behind the entry that is left out for want of room; null if there is none. */
  final Spot cut;

  /**
   * The piece at the entry is taken whatever its size. A call is followed only if all of it fits,
   * so that regions begin in few places.
   */
  Plan(PieceFinder finder, Spot entry, int mostStatements) {
    this.entry = entry;
    var open = new TreeSet<>(List.of(entry));
    while (!open.isEmpty()) {
      Spot spot = open.pollFirst();
      Piece piece = pieces.containsKey(spot) ? null : finder.at(spot);
      if (piece != null) {
        pieces.put(spot, piece);
        open.addAll(piece.next());
      }
      if (pieces.size() > 1 && (statements() > mostStatements || nanos() > MOST_NANOS)) {
        Spot first = spot.outermostCall();
        pieces.tailMap(first).clear();
        cut = first.compareTo(entry) > 0 ? first : null;
        return;
      }
    }
    cut = null;
  }

  int statements() {
    return pieces.values().stream().mapToInt(Piece::statements).sum();
  }

  /** The time of all pieces; no way through them without a backward jump takes longer. */
  long nanos() {
    return pieces.values().stream().mapToLong(Piece::nanos).sum();
  }

  /** With those of the sequel, which may be null. */
  List<Region.Callee> callees(Region sequel) {
    Stream<Region.Callee> own =
        pieces.keySet().stream()
            .map(Spot::scope)
            .filter(scope -> scope.caller() != null)
            .map(scope -> new Region.Callee(scope.code().id, scope.decoded()));
    return Stream.concat(own, sequel == null ? Stream.empty() : sequel.callees().stream())
        .distinct()
        .toList();
  }
}
