package org.s5workbench.analysis.refactoring;

import java.util.Optional;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.analysis.references.Target;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/** Reports what one move leaves behind, and what it runs into. */
record RewiringConflicts(Draft draft, Moves moves, Address from, Address to) {
  void report(Analysis analysis) {
    boolean isBlock = from.operand().area().bits() == 0;
    for (Reference reference : analysis.references()) {
      Optional<Operand> operand = reference.operand();
      boolean moved =
          operand.flatMap(old -> moves.of(old, reference.target().dataBlocks().only())).isPresent();
      // The words of a data block go with it.
      if (!moved && !(isBlock && isDataAccess(reference))) {
        reference.match(from).ifPresent(match -> leftBehind(reference, match));
        reference
            .match(to)
            .filter(match -> operand.isPresent())
            .ifPresent(match -> inTheWay(reference));
      }
    }
  }

  private static boolean isDataAccess(Reference reference) {
    return reference.target() instanceof Target.Unknown unknown
        ? unknown.areas().stream().anyMatch(Area::isData)
        : reference.touches(Area.D);
  }

  private void leftBehind(Reference reference, Reference.Match match) {
    Site site = reference.site();
    String name = from.format(site.mnemonics());
    String target = reference.target().format(site.mnemonics());
    if (reference.operand().equals(Optional.of(from.operand()))
        && reference.target().dataBlocks().known().contains(from.dataBlock().orElseThrow())) {
      draft.refuse(
          site.place(),
          "shared-statement",
          "%s serves more than %s, so it can neither move nor stay",
          target,
          name);
    } else if (match == Reference.Match.POSSIBLE) {
      draft.warn(
          site.place(),
          "possible-use",
          "%s may reach %s at run time, and stays as it is",
          site.statement(),
          name);
    } else {
      draft.warn(
          site.place(), "overlapping-use", "%s overlaps %s, and stays as it is", target, name);
    }
  }

  private void inTheWay(Reference reference) {
    Site site = reference.site();
    draft.warn(
        site.place(),
        "address-in-use",
        "%s is in use already, by %s",
        to.format(site.mnemonics()),
        site.statement());
  }
}
