package org.s5workbench.sim.internal.cpu948;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Range;

/** OB 124 and 125, which delete and generate blocks, and OB 254 and 255, which copy them. */
final class BlockFunctions {

  private static final Range DATA_NUMBERS = new Range(3, 255);
  private static final Range OB_NUMBERS = new Range(1, 39);
  private static final Range BODY_WORDS = new Range(1, 32_762);

  private static final int DONE = 0x01;
  private static final int EXISTS = 0x42;
  private static final int NO_ROOM = 0x43;
  private static final int WRONG_LENGTH = 0x44;
  private static final int WRONG_TYPE = 0x45;
  private static final int MISSING = 0x47;
  private static final int NO_SOURCE = 0x48;
  private static final int WRONG_SOURCE = 0x4A;
  private static final int WRONG_TARGET = 0x4B;
  private static final int TARGET_EXISTS = 0x4C;
  private static final int NO_CARD = 0x4E;
  private static final int TOO_SOON = 0x8E;

  private final Cpu948 cpu;

  BlockFunctions(Cpu948 cpu) {
    this.cpu = cpu;
  }

  /** OB 124. */
  void delete(Machine m, Level r) {
    oneAtATime(
        m, r, () -> named(r).map(id -> m.blocks.delete(id) ? DONE : MISSING).orElse(WRONG_TYPE));
  }

  /** OB 125. */
  void generate(Machine m, Level r) {
    oneAtATime(m, r, () -> named(r).map(id -> create(m, id, r.accu2 & 0xFFFF)).orElse(WRONG_TYPE));
  }

  /** OB 254 and OB 255. */
  void copy(Machine m, Level r, BlockType type) {
    oneAtATime(m, r, () -> copy(m, new BlockId(type, r.accu1 & 0xFF), r.accu1 >> 8 & 0xFF));
  }

  private static int create(Machine m, BlockId id, int words) {
    if (!BODY_WORDS.contains(words)) {
      return WRONG_LENGTH;
    } else if (m.blocks.has(id)) {
      return EXISTS;
    }
    return m.blocks.add(new BinaryBlock(id, new int[words])) ? DONE : NO_ROOM;
  }

  /** A target number of 0 copies the block from the memory card. */
  private int copy(Machine m, BlockId source, int targetNumber) {
    boolean fromCard = targetNumber == 0;
    BlockId target = fromCard ? source : new BlockId(source.type(), targetNumber);
    if (!DATA_NUMBERS.contains(source.number())) {
      return WRONG_SOURCE;
    } else if (!DATA_NUMBERS.contains(target.number())) {
      return WRONG_TARGET;
    } else if (fromCard && cpu.memory.card.isEmpty()) {
      return NO_CARD;
    }
    Optional<BinaryBlock> original =
        fromCard
            ? cpu.memory.card.get().stream().filter(block -> block.id().equals(source)).findFirst()
            : m.blocks.read(source);
    if (original.isEmpty()) {
      return NO_SOURCE;
    } else if (m.blocks.has(target)) {
      return TARGET_EXISTS;
    }
    BinaryBlock block = original.get();
    var copy = new BinaryBlock(target, block.typeByte(), block.identifier(), block.body());
    return m.blocks.add(copy) ? DONE : NO_ROOM;
  }

  private static Optional<BlockId> named(Level r) {
    return DataField.blockOfAnyType(r.accu1).filter(BlockFunctions::isPermitted);
  }

  private static boolean isPermitted(BlockId id) {
    return id.type() == BlockType.OB
        ? OB_NUMBERS.contains(id.number())
        : !id.type().isData() || DATA_NUMBERS.contains(id.number());
  }

  /** Only one of the four OBs may be called in 10 ms. All report their result in the same way. */
  private void oneAtATime(Machine m, Level r, IntSupplier function) {
    int result = TOO_SOON;
    if (m.now >= cpu.blockFunctionsFreeAt) {
      cpu.blockFunctionsFreeAt = m.now + Time.TICK;
      result = function.getAsInt();
    }
    r.accu1 = result;
    r.setRlo(result != DONE);
    // The identifier's bits for "warning" and "error" lie where CC 1 and CC 0 do.
    r.setCodes(result & Status.CC);
  }
}
