package org.s5workbench.debug.internal.change;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.s5workbench.debug.internal.S5Debug;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;

/** Finds the logic blocks that a CPU no longer has as they are listed. */
public final class ForeignBlocks {

  private ForeignBlocks() {}

  /**
   * On the simulator's thread, after a client has written: marks the blocks that differ as foreign.
   */
  public static void find(S5Target target, Cpu cpu) {
    review(target, cpu, block -> true);
  }

  /** On the simulator's thread, after a transfer: removes the mark from blocks that match again. */
  static void recheck(S5Target target, Cpu cpu) {
    review(target, cpu, target.threads().get(cpu.index()).map().foreign()::contains);
  }

  /** The same from any thread. */
  public static void recheck(S5Target target) {
    target.queue().post(rack -> recheck(target, rack.cpu(target.program().cpu())));
  }

  private static void review(S5Target target, Cpu cpu, Predicate<BlockId> suspect) {
    ProgramMap map = target.threads().get(cpu.index()).map();
    Set<BlockId> foreign =
        map.program().blocks().stream()
            .filter(listed -> !listed.id().type().isData() && suspect.test(listed.id()))
            .filter(listed -> differs(listed.binary(), cpu))
            .map(CompiledBlock::id)
            .collect(Collectors.toUnmodifiableSet());
    if (!foreign.equals(map.foreign())) {
      StopReportProbe.noteTransfer(
          target.simulation(),
          cpu,
          map,
          map.foreign().stream().filter(id -> !foreign.contains(id)).toList());
      map.setForeign(foreign);
      target.simulation().blocksChanged();
      target.listingsChanged();
    }
  }

  /** The CPU keeps no stub of an integral block. */
  private static boolean differs(BinaryBlock listed, Cpu cpu) {
    return cpu.block(listed.id())
        .map(held -> !Arrays.equals(held.body(), listed.body()))
        .orElse(!cpu.profile().integralBlocks().contains(listed.id()));
  }

  /** A message about the foreign blocks, if there are any. */
  public static Optional<String> describe(ProgramMap map) {
    Set<BlockId> foreign = map.foreign();
    if (foreign.isEmpty()) {
      return Optional.empty();
    }

    return Optional.of(
        "A client has replaced or deleted %s. The debugger has no listing for %s until Transfer All Blocks."
            .formatted(S5Debug.some(new TreeSet<>(foreign)), foreign.size() == 1 ? "it" : "them"));
  }
}
