package org.s5workbench.analysis.warnings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;

/**
 * Finds outputs and timers that two places drive. Places in different branches, in start-up or
 * error blocks, or in two blocks that both run on a condition, are usually meant to take turns.
 */
final class DoubleUses {
  private static final int LAST_INTERRUPT_OB = 18;

  private final Findings findings;
  private final Set<BlockId> running;
  private final Set<BlockId> always;

  DoubleUses(CallStructure calls, Findings findings) {
    this.findings = findings;
    List<BlockId> levels = levels(calls);
    running = calls.reach(levels);
    always = calls.reachAlways(levels);
  }

  /** The cycle and the interrupt levels. */
  static List<BlockId> levels(CallStructure calls) {
    return calls.roots().stream().filter(root -> root.number() <= LAST_INTERRUPT_OB).toList();
  }

  void outputs(List<Reference> references) {
    SortedMap<Operand, List<Reference>> byBit = new TreeMap<>();
    for (Reference reference : references) {
      Operand operand = reference.operand().orElse(null);
      if (operand != null && Extent.spaceOf(operand.area()) == Area.Q && drives(reference)) {
        Extent extent = Extent.of(operand);
        for (int bit = extent.first(); bit <= extent.last(); bit++) {
          byBit
              .computeIfAbsent(new Operand(Area.Q, bit / 8, bit % 8), key -> new ArrayList<>())
              .add(reference);
        }
      }
    }
    report(byBit, "%s is also assigned in %s (line %d); the assignment that runs last wins", false);
  }

  /** A transfer on a condition is the usual way to clear outputs, and is meant to win. */
  private boolean drives(Reference reference) {
    return reference.accesses().contains(Access.ASSIGN)
        || reference.accesses().contains(Access.WRITE)
            && !reference.reads()
            && isAlways(reference.site());
  }

  void timers(List<Reference> references) {
    SortedMap<Operand, List<Reference>> byTimer = new TreeMap<>();
    for (Reference reference : references) {
      if (reference.accesses().contains(Access.START) && reference.operand().isPresent()) {
        byTimer.computeIfAbsent(reference.operand().get(), key -> new ArrayList<>()).add(reference);
      }
    }
    // A second start in the segment, with no time of its own, is how a timer is given an edge, to
    // run anew.
    report(byTimer, "%s is also started in %s (line %d); each start disturbs the other", true);
  }

  private void report(Map<Operand, List<Reference>> places, String message, boolean excuseSegment) {
    Set<Site> reported = new HashSet<>();
    places.forEach(
        (operand, references) ->
            clash(references.stream().map(Reference::site).toList(), excuseSegment)
                .filter(pair -> reported.add(pair.later()))
                .ifPresent(
                    pair ->
                        findings.add(
                            pair.later(),
                            message,
                            findings.name(operand, pair.later()),
                            pair.earlier(),
                            pair.earlier().code().line())));
  }

  private Optional<Clash> clash(List<Site> sites, boolean excuseSegment) {
    Site firstRunning = null;
    Site firstAlways = null;
    Map<BlockId, List<Site>> byBlock = sites.stream().collect(Collectors.groupingBy(Site::block));
    Optional<Clash> inBlock = Optional.empty();
    for (Site site : sites) {
      List<Site> ofBlock = byBlock.remove(site.block());
      if (ofBlock != null) {
        inBlock = Clash.firstOnOnePath(ofBlock, excuseSegment);
      }
      if (inBlock.isPresent() && inBlock.get().later().equals(site)) {
        return inBlock;
      }
      if (running.contains(site.block())) {
        Site other = isAlways(site) ? firstRunning : firstAlways;
        if (other != null && !other.block().equals(site.block())) {
          return Optional.of(new Clash(other, site));
        }
        firstRunning = firstRunning == null ? site : firstRunning;
        firstAlways = firstAlways == null && isAlways(site) ? site : firstAlways;
      }
    }
    return Optional.empty();
  }

  private boolean isAlways(Site site) {
    return always.contains(site.block())
        && site.blockCode().flow().isCertain(site.step())
        && !site.step().isConditionalCall();
  }
}
