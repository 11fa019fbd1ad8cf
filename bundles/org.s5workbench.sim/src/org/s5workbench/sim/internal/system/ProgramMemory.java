package org.s5workbench.sim.internal.system;

import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Range;

/** A CPU's memory as the programmer sees it. This one is plain RAM without a password. */
public class ProgramMemory {
  /** The blocks that an overall reset loads; empty without a card. */
  public Optional<List<BinaryBlock>> card = Optional.empty();

  protected final Machine m;

  public ProgramMemory(Machine machine) {
    this.m = machine;
  }

  /** False if there is no room. */
  public boolean store(BinaryBlock block) throws SimulationException {
    return m.blocks.add(block);
  }

  /** False if the block is not there, or stays. */
  public boolean delete(BlockId block) {
    return m.blocks.delete(block);
  }

  public void compress() {
    m.blocks.compress();
  }

  /** Called after the programmer has loaded, deleted or moved blocks. */
  public void changed() {}

  /** Whether the programmer may neither load nor delete this block. */
  public boolean protects(BlockId block) {
    return false;
  }

  /** The addresses that the blocks of a memory card may take. */
  public Range cardAddresses() {
    return m.architecture.layout.memory();
  }
}
