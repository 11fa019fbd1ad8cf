package org.s5workbench.analysis.warnings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.s5workbench.analysis.code.OpenBlocks;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;
import org.s5workbench.stl.Program;

/** Finds data words beyond the end of their block, once for each logic block and data block. */
final class ShortBlocks {
  private ShortBlocks() {}

  static void check(Program program, LiveReferences references, Findings findings) {
    Map<BlockId, Integer> lengths = new HashMap<>();
    program.blocks().stream()
        .filter(block -> block.id().type().isData())
        .forEach(
            block -> lengths.put(block.id(), block.binary().length() - BinaryBlock.HEADER_WORDS));
    Stream.of(Area.DB, Area.DX)
        .flatMap(area -> references.to(area).stream())
        .filter(reference -> reference.accesses().contains(Access.CREATE))
        .forEach(
            reference -> reference.operand().flatMap(Operand::block).ifPresent(lengths::remove));
    int shortest = lengths.values().stream().min(Integer::compare).orElse(0);
    Set<List<BlockId>> reported = new HashSet<>();
    for (Reference reference : references.to(Area.D)) {
      Site site = reference.site();
      Operand operand = reference.operand().orElse(null);
      if (operand == null || reference.accesses().isEmpty()) {
        continue;
      }
      int last = Extent.of(operand).last() / 16;
      OpenBlocks open = reference.target().dataBlocks();
      // Most words lie within even the shortest block.
      if (last < shortest) {
        continue;
      }
      List<BlockId> tooShort =
          open.known().stream().filter(id -> lengths.getOrDefault(id, last + 1) <= last).toList();
      if (!tooShort.isEmpty()
          && !open.unknown()
          && (tooShort.size() == open.known().size() || meetsEachBlock(reference))
          && reported.add(List.of(site.block(), tooShort.get(0)))) {
        int length = lengths.get(tooShort.get(0));
        findings.add(
            site,
            "%s lies beyond %s, which %s",
            findings.name(operand, site),
            tooShort.get(0),
            length == 0 ? "is empty" : "ends at DW " + (length - 1));
      }
    }
  }

  /** Behind a branch, the program may well keep the short candidates away from the statement. */
  private static boolean meetsEachBlock(Reference reference) {
    Site site = reference.site();
    return !reference.isParameter()
        && site.blockCode().flow().isCertain(site.step())
        && site.blockCode().dataBlocks().hasOne(site.step());
  }
}
