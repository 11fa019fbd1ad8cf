package org.s5workbench.debug.internal.change;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** The blocks in which a saved program differs from the one that a CPU was given. Immutable. */
public final class Transfer {
  /** What becomes of an edited data block whose values have changed in the CPU. */
  public enum Choice {
    /** The edited words and the new length are taken; the other words keep their values. */
    EDITED_WORDS,
    OVERWRITE,
    LEAVE
  }

  private final Map<BlockId, BinaryBlock> known;
  private final List<BinaryBlock> changed;
  private final List<BlockId> deleted;

  /**
   * @param known each block as its listing was when the CPU last took it
   */
  public Transfer(Map<BlockId, BinaryBlock> known, Program saved) {
    this.known = Map.copyOf(known);
    changed =
        saved.blocks().stream()
            .map(CompiledBlock::binary)
            .filter(block -> !same(block, known.get(block.id())))
            .toList();
    // A data block stays, because its values would be lost with it.
    deleted =
        known.keySet().stream()
            .filter(id -> !id.type().isData() && saved.block(id).isEmpty())
            .sorted()
            .toList();
  }

  public static Map<BlockId, BinaryBlock> blocksOf(Program program) {
    return program.blocks().stream()
        .collect(Collectors.toMap(CompiledBlock::id, CompiledBlock::binary));
  }

  private static boolean same(BinaryBlock one, BinaryBlock other) {
    return other != null && Arrays.equals(one.body(), other.body());
  }

  public boolean isEmpty() {
    return changed.isEmpty() && deleted.isEmpty();
  }

  /** The edited data blocks that hold values in the CPU which neither listing has. */
  public List<BlockId> conflicts(Cpu cpu) {
    return changed.stream()
        .filter(block -> block.id().type().isData())
        .filter(
            block ->
                cpu.block(block.id())
                    .filter(now -> !same(now, block) && !same(now, known.get(block.id())))
                    .isPresent())
        .map(BinaryBlock::id)
        .toList();
  }

  /** All or nothing, between two cycles. A data block without a choice is overwritten. */
  public void applyTo(Cpu cpu, Map<BlockId, Choice> choices) throws SimulationException {
    Map<BlockId, Optional<BinaryBlock>> before = new LinkedHashMap<>();
    try {
      for (BinaryBlock block : changed) {
        Optional<BinaryBlock> now = cpu.block(block.id());
        Choice choice =
            now.isEmpty() ? Choice.OVERWRITE : choices.getOrDefault(block.id(), Choice.OVERWRITE);
        if (choice != Choice.LEAVE) {
          cpu.load(choice == Choice.OVERWRITE ? block : merged(block, now.get().body()));
          before.put(block.id(), now);
        }
      }
    } catch (SimulationException refused) {
      before.keySet().forEach(cpu::delete);
      cpu.load(before.values().stream().flatMap(Optional::stream).toList());
      throw refused;
    }
    deleted.forEach(cpu::delete);
  }

  /** The blocks that {@link #applyTo} replaces or deletes. */
  List<BlockId> blocks(Map<BlockId, Choice> choices) {
    return all().filter(id -> choices.get(id) != Choice.LEAVE).toList();
  }

  private Stream<BlockId> all() {
    return Stream.concat(changed.stream().map(BinaryBlock::id), deleted.stream());
  }

  private BinaryBlock merged(BinaryBlock saved, int[] current) {
    int[] old =
        Optional.ofNullable(known.get(saved.id())).map(BinaryBlock::body).orElse(new int[0]);
    int[] words = saved.body();
    for (int i = 0; i < Math.min(words.length, Math.min(old.length, current.length)); i++) {
      if (words[i] == old[i]) {
        words[i] = current[i];
      }
    }
    return new BinaryBlock(saved.id(), saved.typeByte(), saved.identifier(), words);
  }

  /** As in {@code Transferred PB 3, DB 10; deleted PB 4}. */
  public String describe(Map<BlockId, Choice> choices) {
    Map<String, StringJoiner> parts = new LinkedHashMap<>();
    for (BlockId id : all().toList()) {
      String done = choices.get(id) == Choice.LEAVE ? "did not transfer " : "transferred ";
      parts
          .computeIfAbsent(
              deleted.contains(id) ? "deleted " : done, verb -> new StringJoiner(", ", verb, ""))
          .add(id.toString());
    }
    return parts.values().stream().map(Object::toString).collect(Collectors.joining("; "));
  }
}
