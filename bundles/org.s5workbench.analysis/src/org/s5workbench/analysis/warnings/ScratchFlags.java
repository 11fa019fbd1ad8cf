package org.s5workbench.analysis.warnings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Calls;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.Program;

/**
 * Finds scratch flags, F 200 to F 255 by Siemens's convention, that an interrupt level overwrites
 * while another level works with them.
 */
final class ScratchFlags {
  private static final int FIRST_BIT = 200 * 8;

  private final BitSet read = new BitSet();
  private final BitSet written = new BitSet();

  /** The bits that the level writes and does not put back. */
  private final BitSet spoilt = new BitSet();

  private final List<Reference> writers = new ArrayList<>();

  private ScratchFlags(
      Program program, Set<BlockId> blocks, List<Reference> references, boolean isInterrupt) {
    boolean maySave = blocks.stream().anyMatch(id -> Calls.isAbsent(id, program));
    for (Reference reference : references) {
      if (blocks.contains(reference.site().block())) {
        maySave |= reference.operand().isEmpty() && reference.writes();
        reference.operand().ifPresent(operand -> add(reference, bits(operand)));
      }
    }
    // An absent block or an indirect write is most likely the routine that saves them.
    if (!maySave && isInterrupt) {
      spoilt.or(written);
      spoilt.andNot(restored(program, blocks));
    }
  }

  static void check(Analysis analysis, List<Reference> references, Findings findings) {
    CallStructure calls = analysis.calls();
    List<BlockId> roots = DoubleUses.levels(calls);
    if (roots.size() < 2) {
      return;
    }
    List<Reference> scratch =
        references.stream()
            .filter(
                found ->
                    found.operand().map(flag -> Extent.of(flag).last() >= FIRST_BIT).orElse(true))
            .toList();
    Map<BlockId, ScratchFlags> levels = new LinkedHashMap<>();
    roots.forEach(
        root ->
            levels.put(
                root,
                new ScratchFlags(
                    analysis.program(),
                    calls.reach(List.of(root)),
                    scratch,
                    !calls.cycle().equals(Optional.of(root)))));
    for (BlockId root : roots) {
      for (BlockId other : root.equals(calls.cycle().orElse(null)) ? List.<BlockId>of() : roots) {
        BitSet shared = levels.get(other).atRisk(other.equals(calls.cycle().orElse(null)));
        shared.and(levels.get(root).spoilt);
        if (!other.equals(root) && !shared.isEmpty()) {
          levels.get(root).report(root, other, shared, findings);
          break;
        }
      }
    }
  }

  /** Of two interrupt levels it is enough that one saves the flags: that is taken as the higher. */
  private BitSet atRisk(boolean isCycle) {
    var bits = (BitSet) (isCycle ? written : spoilt).clone();
    bits.and(read);
    return bits;
  }

  private void add(Reference reference, BitSet bits) {
    if (reference.reads()) {
      read.or(bits);
    }
    if (reference.writes()) {
      written.or(bits);
      writers.add(reference);
    }
  }

  private static BitSet bits(Operand flag) {
    var bits = new BitSet();
    Extent extent = Extent.of(flag);
    bits.set(extent.first(), extent.last() + 1);
    bits.clear(0, FIRST_BIT);
    return bits;
  }

  /** The flags that are copied somewhere, and back from there. */
  private static BitSet restored(Program program, Set<BlockId> blocks) {
    Set<List<Operand>> copies = new HashSet<>();
    for (BlockId id : blocks) {
      List<Step> steps =
          program.block(id).map(block -> BlockCode.of(block).steps()).orElse(List.of());
      for (int i = 1; i < steps.size(); i++) {
        if (steps.get(i - 1).is(Action.LOAD) && steps.get(i).is(Action.TRANSFER)) {
          copies.add(
              Stream.of(steps.get(i - 1), steps.get(i))
                  .flatMap(step -> step.operand().stream())
                  .toList());
        }
      }
    }
    var bits = new BitSet();
    copies.stream()
        .filter(copy -> copy.size() == 2 && Extent.spaceOf(copy.get(0).area()) == Area.F)
        .filter(copy -> copies.contains(List.of(copy.get(1), copy.get(0))))
        .forEach(copy -> bits.or(bits(copy.get(0))));
    return bits;
  }

  private void report(BlockId root, BlockId other, BitSet shared, Findings findings) {
    Site site =
        writers.stream()
            .filter(writer -> bits(writer.operand().orElseThrow()).intersects(shared))
            .findFirst()
            .orElseThrow()
            .site();
    String bytes =
        shared.stream()
            .map(bit -> bit / 8)
            .distinct()
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    findings.add(
        site,
        "%s overwrites scratch flags in %s %s, which %s works with too; save them at the start of %s and restore them at its end",
        root,
        Area.FY.letters(site.mnemonics()),
        bytes,
        other,
        root);
  }
}
