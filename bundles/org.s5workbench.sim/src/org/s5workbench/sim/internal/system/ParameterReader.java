package org.s5workbench.sim.internal.system;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.Decoded;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/** Reads DX 0 and DB 1 from a CPU's memory through the shared codec. */
public final class ParameterReader implements Installation {
  private final SystemProgram cpu;
  private final Machine machine;

  /** The words of DX 0 and DB 1 as the CPU last accepted them. */
  private final Map<BlockId, int[]> accepted = new HashMap<>();

  ParameterReader(SystemProgram cpu) {
    this.cpu = cpu;
    this.machine = cpu.machine;
  }

  /** The defaults if the block is not loaded; empty if it is faulty, and the CPU has stopped. */
  public <T extends ParameterSet> Optional<T> read(BlockId block, Class<T> type) {
    return accept(block, decode(block), type);
  }

  /** Gives the defaults if the block is not loaded. */
  public Decoded decode(BlockId block) {
    ParameterCodec codec = codec(block);
    return machine
        .blocks
        .read(block)
        .map(loaded -> codec.decode(loaded.body(), this))
        .orElseGet(() -> new Decoded(codec.defaults(), codec.whenMissing(this).stream().toList()));
  }

  /** Empty if the CPU works with the defaults. */
  public Optional<int[]> acceptedWords(BlockId block) {
    return Optional.ofNullable(accepted.get(block));
  }

  void forget() {
    accepted.clear();
  }

  /** Stops the CPU at the first fault. The fault event's last detail is the {@link CpuError}. */
  public <T extends ParameterSet> Optional<T> accept(
      BlockId block, Decoded decoded, Class<T> type) {
    if (decoded.faults().isEmpty()) {
      accepted.put(block, machine.blocks.read(block).map(BinaryBlock::body).orElse(null));
      return Optional.of(decoded.set(type));
    }
    ParameterFault fault = decoded.faults().get(0);
    String words = fault.problem().text() + " (DW " + fault.word() + "); " + fault.allowed();
    cpu.halt(
        FaultEvent.of(Fault.PARAMETERS, fault.byteOffset(), block, words, fault.error()),
        fault.error().cause());
    return Optional.empty();
  }

  /** The event must be one that {@link #accept} has made. */
  public static CpuError errorOf(FaultEvent event) {
    return (CpuError) event.details().get(2);
  }

  @Override
  public boolean multiprocessor() {
    return machine.bus.hasCoordinator;
  }

  @Override
  public boolean answers(ByteList list, int address) {
    return ProcessImage.answers(machine.bus, list, address);
  }

  @Override
  public OptionalInt dataWords(BlockId block) {
    return machine.blocks.has(block)
        ? OptionalInt.of(machine.blocks.bodyWords(block))
        : OptionalInt.empty();
  }

  public ParameterCodec codec(BlockId block) {
    return ParameterCodec.of(machine.architecture.profile, block).orElseThrow();
  }
}
