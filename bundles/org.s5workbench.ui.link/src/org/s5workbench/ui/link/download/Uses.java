package org.s5workbench.ui.link.download;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Which blocks of a program each block calls, opens or passes on. Integral ones are left out. */
final class Uses {
  private final Map<BlockId, Set<BlockId>> byUser = new TreeMap<>();

  Uses(Program program) {
    Map<Operand, BlockId> blocks =
        program.blocks().stream()
            .map(CompiledBlock::id)
            .filter(id -> !program.cpu().integralBlocks().contains(id))
            .collect(Collectors.toMap(BlockId::operand, id -> id));
    for (Reference reference : Analysis.of(program).references()) {
      reference
          .operand()
          .map(blocks::get)
          .ifPresent(
              used ->
                  byUser
                      .computeIfAbsent(reference.site().block(), user -> new TreeSet<>())
                      .add(used));
    }
  }

  Set<BlockId> users() {
    return byUser.keySet();
  }

  Set<BlockId> of(BlockId user) {
    return byUser.getOrDefault(user, Set.of());
  }
}
