package org.s5workbench.sim.internal.rack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CodePage;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Range;

/** Does to a CPU's blocks what a programmer can. */
final class BlockLoader {
  private final SystemProgram system;
  private final Machine machine;
  private final ProgramMemory memory;
  private final CpuProfile profile;

  BlockLoader(SystemProgram system) {
    this.system = system;
    this.machine = system.machine;
    this.memory = system.programMemory();
    this.profile = machine.architecture.profile;
  }

  void load(BinaryBlock block) throws SimulationException {
    if (!admits(block)) {
      return;
    }
    if (memory.protects(block.id())) {
      throw new SimulationException(
          block.id() + " cannot be loaded: the software protection is on");
    }
    if (!memory.store(block)) {
      throw new SimulationException(
          "there is no room for " + block.id() + " in the memory of the " + profile.title());
    }
    memory.changed();
  }

  void insertCard(Collection<BinaryBlock> blocks) throws SimulationException {
    List<BinaryBlock> card = new ArrayList<>();
    for (BinaryBlock block : blocks) {
      if (admits(block)) {
        card.add(block);
      }
    }
    Range room = memory.cardAddresses();
    long words = card.stream().mapToLong(BinaryBlock::length).sum();
    if (words * machine.map.addressesPerWord() > room.last() - room.first()) {
      throw new SimulationException(
          "the memory card holds more than the " + profile.title() + " can");
    }
    memory.card = Optional.of(List.copyOf(card));
  }

  boolean delete(BlockId block) {
    boolean deleted = !memory.protects(block) && memory.delete(block);
    if (deleted) {
      memory.changed();
    }
    return deleted;
  }

  void compress() throws SimulationException {
    if (machine.stack.depth() > 0 && system.mode() != Mode.STOP) {
      throw new SimulationException("memory can be compressed only between two cycles, or in STOP");
    }
    if (system.mode() == Mode.STOP) {
      machine.suspend();
    }
    memory.compress();
    memory.changed();
  }

  /** False for the stub of an integral block. */
  private boolean admits(BinaryBlock block) throws SimulationException {
    BlockId id = block.id();
    if (profile.integralBlocks().contains(id) && isStub(block)) {
      return false;
    }
    if (profile.programmable(id.type()).filter(range -> range.contains(id.number())).isEmpty()) {
      throw new SimulationException("the " + profile.title() + " cannot hold " + id);
    }
    if (block.length() > 0xFFFF) {
      throw new SimulationException(id + " is too long: it has " + block.length() + " words");
    }
    return true;
  }

  /** A stub is marked as foreign code, or does nothing but declare the parameters. */
  private static boolean isStub(BinaryBlock block) {
    int head = FunctionHead.of(block, CodePage.DOS_437).map(FunctionHead::length).orElse(0);
    return block.hasForeignCode()
        || IntStream.of(block.body())
            .skip(head)
            .allMatch(
                word -> word == Instruction.BLOCK_END || word >> 8 == Instruction.BLANK_LINE >> 8);
  }
}
