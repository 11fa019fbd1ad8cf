package org.s5workbench.sim.internal.translation;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.s5workbench.sim.internal.interpreter.Region;
import org.s5workbench.sim.internal.translation.CallScope.Position;

/** The parts that can be reached from one offset of a block without the interpreter. */
final class RegionPlan {
  /** A region runs only if all of it fits before the next tick, so it must be much shorter. */
  private static final long MOST_NANOS = 500_000;

  final Position entry;
  final SortedMap<Position, RegionPart> parts = new TreeMap<>();

  /** The first place behind the entry that is left out for lack of room; null if there is none. */
  final Position cut;

  /**
   * The part at the entry is taken whatever its size. A call is followed only if all of it fits, so
   * that regions begin in few places.
   */
  RegionPlan(PartFinder finder, Position entry, int mostStatements) {
    this.entry = entry;
    var open = new TreeSet<>(List.of(entry));
    while (!open.isEmpty()) {
      Position position = open.pollFirst();
      RegionPart part = parts.containsKey(position) ? null : finder.at(position);
      if (part != null) {
        parts.put(position, part);
        open.addAll(part.next());
      }
      if (parts.size() > 1 && (statements() > mostStatements || nanos() > MOST_NANOS)) {
        Position first = position.outermostCall();
        parts.tailMap(first).clear();
        cut = first.compareTo(entry) > 0 ? first : null;
        return;
      }
    }
    cut = null;
  }

  int statements() {
    return parts.values().stream().mapToInt(RegionPart::statements).sum();
  }

  /** The time of all parts; no way through them without a backward jump takes longer. */
  long nanos() {
    return parts.values().stream().mapToLong(RegionPart::nanos).sum();
  }

  /** The called blocks, including those of the sequel, which may be null. */
  List<Region.Callee> callees(Region sequel) {
    Stream<Region.Callee> own =
        parts.keySet().stream()
            .map(Position::scope)
            .filter(scope -> scope.caller() != null)
            .map(scope -> new Region.Callee(scope.code().id, scope.decoded()));
    return Stream.concat(own, sequel == null ? Stream.empty() : sequel.callees().stream())
        .distinct()
        .toList();
  }
}
