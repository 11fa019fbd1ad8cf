package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.diagram.Element;
import org.s5workbench.diagram.Logic;
import org.s5workbench.step5.Action;

/** Finds operands that would stand in one diagram with two different states. */
final class Hazards {
  private Hazards() {}

  /** Whether a box or connector writes what was read before, other than by its own inputs. */
  static boolean writesAfterScan(Logic logic) {
    return writesAfter(logic, List.of());
  }

  static boolean reads(Element element, BlockLine written) {
    return readsAny(element.statements(), written);
  }

  private static boolean writesAfter(Logic logic, List<BlockLine> before) {
    if (written(logic).anyMatch(write -> readsAny(before, write))) {
      return true;
    }
    List<BlockLine> seen = new ArrayList<>(before);
    for (Logic input : logic.inputs()) {
      if (writesAfter(input, seen)) {
        return true;
      }
      seen.addAll(input.statements());
    }
    return false;
  }

  private static Stream<BlockLine> written(Logic logic) {
    Set<Integer> fed =
        logic.inputs().stream()
            .flatMap(input -> input.statements().stream())
            .map(BlockLine::offset)
            .collect(Collectors.toSet());
    return logic.statements().stream()
        .filter(s -> (s.is(Action.TRANSFER) || s.usesRlo()) && !fed.contains(s.offset()));
  }

  private static boolean readsAny(List<BlockLine> statements, BlockLine written) {
    return statements.stream().anyMatch(s -> (s.isScan() || s.isLoad()) && overlap(s, written));
  }

  private static boolean overlap(BlockLine one, BlockLine other) {
    if (one.absolute().isEmpty() || other.absolute().isEmpty()) {
      return one.operand().equals(other.operand());
    }
    Extent a = Extent.of(one.absolute().get());
    Extent b = Extent.of(other.absolute().get());
    return a.space() == b.space() && a.first() <= b.last() && b.first() <= a.last();
  }
}
