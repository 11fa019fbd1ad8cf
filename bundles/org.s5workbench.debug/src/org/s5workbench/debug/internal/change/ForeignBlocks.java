package org.s5workbench.debug.internal.change;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;

/** Finds the logic blocks that a CPU no longer has as they are listed. */
public final class ForeignBlocks {
  private static final int NAMED = 6;

  private ForeignBlocks() {}

  /**
   * On the simulator's thread, after a client has written: has the debugger drop their listings.
   */
  public static void find(S5Target target, Cpu cpu) {
    review(target, cpu, block -> true);
  }

  /** On the simulator's thread, after a transfer: takes the listings back that match again. */
  static void recheck(S5Target target, Cpu cpu) {
    review(target, cpu, mapOf(target, cpu).foreign()::contains);
  }

  /** The same from any thread. */
  public static void recheck(S5Target target) {
    target.simulation().queue().post(rack -> recheck(target, rack.cpu(target.program().cpu())));
  }

  private static ProgramMap mapOf(S5Target target, Cpu cpu) {
    return target.threads().get(cpu.index()).map();
  }

  private static void review(S5Target target, Cpu cpu, Predicate<BlockId> suspect) {
    ProgramMap map = mapOf(target, cpu);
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

  /** What the user must know of them, if there are any. */
  public static Optional<String> describe(ProgramMap map) {
    Set<BlockId> foreign = map.foreign();
    if (foreign.isEmpty()) {
      return Optional.empty();
    }
    String names =
        foreign.stream()
            .sorted()
            .limit(NAMED)
            .map(BlockId::toString)
            .collect(Collectors.joining(", "));
    return Optional.of(
        "A client has replaced or deleted %s%s. The debugger has no listing for %s until Transfer All Blocks."
            .formatted(
                names,
                foreign.size() > NAMED ? " and " + (foreign.size() - NAMED) + " more" : "",
                foreign.size() == 1 ? "it" : "them"));
  }
}
