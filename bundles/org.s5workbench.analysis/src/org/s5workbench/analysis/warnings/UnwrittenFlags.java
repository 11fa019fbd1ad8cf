package org.s5workbench.analysis.warnings;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Calls;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;

/** Finds flags that are read and that nothing writes. An indirect write silences it. */
final class UnwrittenFlags {
  private static final int MOST_ABSENT_PERCENT = 10;

  private UnwrittenFlags() {}

  static void check(
      Analysis analysis, LiveReferences references, Set<Operand> foreignFlags, Findings findings) {
    if (isWhole(analysis)) {
      for (Area space : List.of(Area.F, Area.S)) {
        var written = new BitSet();
        foreignFlags.stream()
            .map(Extent::of)
            .filter(extent -> extent.space() == space)
            .forEach(extent -> written.set(extent.first(), extent.last() + 1));
        check(references.to(space), written, findings);
      }
    }
  }

  /** A part of a program reads what the other parts write. A stale call or two leave it whole. */
  private static boolean isWhole(Analysis analysis) {
    CallStructure calls = analysis.calls();
    Set<BlockId> called = calls.reach(calls.roots());
    long absent = called.stream().filter(id -> Calls.isAbsent(id, analysis.program())).count();
    return calls.cycle().isPresent() && absent * 100 <= called.size() * MOST_ABSENT_PERCENT;
  }

  private static void check(List<Reference> references, BitSet written, Findings findings) {
    for (Reference reference : references) {
      if (reference.writes()) {
        if (reference.operand().isEmpty()) {
          return;
        }
        Extent extent = Extent.of(reference.operand().get());
        written.set(extent.first(), extent.last() + 1);
      }
    }
    Set<Operand> seen = new HashSet<>();
    for (Reference reference : references) {
      Operand operand = reference.operand().orElse(null);
      if (operand != null && reference.reads() && seen.add(operand)) {
        Extent extent = Extent.of(operand);
        if (written.get(extent.first(), extent.last() + 1).isEmpty()) {
          findings.add(
              reference.site(),
              "%s is read, but the program never writes it",
              findings.name(operand, reference.site()));
        }
      }
    }
  }
}
