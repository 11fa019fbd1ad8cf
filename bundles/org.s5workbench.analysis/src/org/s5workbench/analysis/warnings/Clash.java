package org.s5workbench.analysis.warnings;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Effect;

/** Two places that drive the same output or timer. */
record Clash(Site earlier, Site later) {
  /**
   * Of the pairs that one call of their block can run, the one that ends first.
   *
   * @param sites of one block, in order
   * @param excuseSegment whether two in one segment may stand, if one of them loads no time
   */
  static Optional<Clash> firstOnOnePath(List<Site> sites, boolean excuseSegment) {
    // Sets of indexes, since a block can have thousands of places, and so millions of pairs.
    var conditional = new BitSet();
    var timeless = new BitSet();
    Map<Integer, BitSet> bySegment = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      conditional.set(i, site.step().isConditionalCall());
      timeless.set(i, lacksTime(site));
      bySegment.computeIfAbsent(site.segment(), key -> new BitSet()).set(i);
    }
    int earlier = 0;
    int later = sites.size();
    for (int i = 0; i < later; i++) {
      var excused = new BitSet();
      if (excuseSegment) {
        excused.or(bySegment.get(sites.get(i).segment()));
        if (!timeless.get(i)) {
          excused.and(timeless);
        }
      }
      if (conditional.get(i)) {
        excused.or(conditional);
      }
      excused.set(i);
      var rivals = new BitSet();
      rivals.set(0, later);
      rivals.andNot(excused);
      int met = firstAfter(sites.get(i), rivals, sites);
      if (met >= 0) {
        earlier = Math.min(i, met);
        later = Math.max(i, met);
      }
    }
    return later == sites.size()
        ? Optional.empty()
        : Optional.of(new Clash(sites.get(earlier), sites.get(later)));
  }

  /** The first of the rivals that may run after the site, or -1. */
  private static int firstAfter(Site site, BitSet rivals, List<Site> sites) {
    if (rivals.isEmpty()) {
      return -1;
    }
    BitSet after = site.blockCode().flow().after(site.step());
    return rivals.stream()
        .filter(i -> after.get(sites.get(i).step().index()))
        .findFirst()
        .orElse(-1);
  }

  private static boolean lacksTime(Site start) {
    int index = start.step().index();
    Step before = index == 0 ? null : start.blockCode().steps().get(index - 1);
    return start.step().actuals().isEmpty()
        && (before == null
            || before.isRaw()
            || before.instruction().action().effect() != Effect.NONE);
  }
}
