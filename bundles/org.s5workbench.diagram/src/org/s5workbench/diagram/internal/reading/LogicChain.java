package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.diagram.Logic;

/**
 * A logic operation as the CPU works it out: O with an operand takes all before it as one side, so
 * that {@code A a, O b, A c} is (a or b) and c. Only the bare O puts AND before OR.
 */
final class LogicChain {
  private final List<Logic> groups = new ArrayList<>();
  private final List<Logic> series = new ArrayList<>();

  boolean isEmpty() {
    return groups.isEmpty() && series.isEmpty();
  }

  void and(Logic logic) {
    series.add(logic);
  }

  void or(Logic logic) {
    endGroup();
    groups.add(logic);
    series.add(result());
    groups.clear();
  }

  void endGroup() {
    if (series.size() == 1 && series.get(0) instanceof Logic.Or or) {
      groups.addAll(or.inputs());
    } else if (!series.isEmpty()) {
      groups.add(series.size() == 1 ? series.get(0) : new Logic.And(List.copyOf(series)));
    }
    series.clear();
  }

  Logic result() {
    endGroup();
    return groups.size() == 1 ? groups.get(0) : new Logic.Or(List.copyOf(groups));
  }
}
