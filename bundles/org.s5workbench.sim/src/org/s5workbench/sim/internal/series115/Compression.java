package org.s5workbench.sim.internal.series115;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockId;

/** Compressing by FB 238, which moves one block in each cycle (sections 2.11.1 and 7.5.3). */
final class Compression {
  private static final int IDLE = -1;

  private final Machine m;
  private final UserMemory memory;

  /** The offset up to which blocks have been moved together, or {@link #IDLE}. */
  private int compressedTo = IDLE;

  /** The bit AKT of the call that has started it: its offset times 8, plus its bit. */
  private int activeBit;

  Compression(Machine machine, UserMemory memory) {
    this.m = machine;
    this.memory = memory;
  }

  boolean isActive() {
    return compressedTo != IDLE;
  }

  void abort() {
    compressedTo = IDLE;
  }

  /** FB 238, with AKT and ERR. */
  void request() {
    m.actuals.require(2);
    m.actuals.writeBit(1, true);
    m.actuals.writeBit(2, false);
    if (!isActive()) {
      var active = m.architecture.decode(m.actuals.constant(1)).location;
      activeBit = Byte.SIZE * active.offset() + active.bit();
      compressedTo = 0;
    }
  }

  /** A cancelled block is moved like any other, and is then on its address list again. */
  void endCycle() {
    if (!isActive()) {
      return;
    }
    List<BlockId> cancelled = m.blocks.ids().stream().filter(id -> !m.blocks.has(id)).toList();
    if (!cancelled.isEmpty()) {
      m.blocks.rebuildLists();
    }
    Optional<BlockId> moved = moveNext();
    cancelled.stream().filter(id -> !moved.equals(Optional.of(id))).forEach(memory::cancel);
  }

  private Optional<BlockId> moveNext() {
    List<BlockId> rest =
        m.blocks.ids().stream()
            .filter(id -> m.blocks.body(id) > compressedTo)
            .sorted(Comparator.comparingInt(m.blocks::body))
            .toList();
    for (BlockId id : rest) {
      compressedTo = m.blocks.body(id);
      if (!memory.checkHeader(id)) {
        return Optional.empty();
      } else if (memory.move(id)) {
        return Optional.of(id);
      }
    }
    compressedTo = IDLE;
    memory.changed();
    m.ram.write(activeBit / Byte.SIZE, 1, activeBit % Byte.SIZE, 0);
    return Optional.empty();
  }
}
