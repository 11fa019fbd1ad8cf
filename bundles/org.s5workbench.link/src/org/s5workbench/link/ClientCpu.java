package org.s5workbench.link;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Memory;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;

/** All that the server has of a simulated CPU: it reads, and alters only by {@link #changes}. */
public final class ClientCpu {
  private final Cpu cpu;
  private final CpuChanges changes;

  public ClientCpu(Cpu cpu, CpuChanges changes) {
    this.cpu = cpu;
    this.changes = changes;
  }

  CpuChanges changes() {
    return changes;
  }

  CpuProfile profile() {
    return cpu.profile();
  }

  int index() {
    return cpu.index();
  }

  boolean isStopped() {
    return cpu.mode() == Mode.STOP;
  }

  List<BlockId> blocks() {
    return cpu.blocks();
  }

  Optional<BinaryBlock> block(BlockId id) {
    return cpu.block(id);
  }

  List<Frame> blockStack() {
    return cpu.blockStack();
  }

  List<Memory.Entry> directory() {
    return cpu.memory().directory();
  }

  Memory.Use memoryUse() {
    return cpu.memory().use();
  }

  int bytesPerAddress() {
    return cpu.memory().bytesPerAddress();
  }

  int lastAddress() {
    return cpu.memory().lastAddress();
  }

  int addressOf(Variable variable) throws SimulationException {
    return cpu.memory().addressOf(variable);
  }

  /** Empty where nothing answers. */
  OptionalInt read(int address) {
    return address > lastAddress() ? OptionalInt.empty() : cpu.memory().read(address);
  }
}
