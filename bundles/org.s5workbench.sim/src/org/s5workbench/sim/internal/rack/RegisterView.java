package org.s5workbench.sim.internal.rack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.Registers;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.memory.BlockStore;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.OperationTable;

/** The registers of a CPU's innermost level. */
record RegisterView(SimulatedCpu cpu) implements Registers {
  @Override
  public List<Register> available() {
    boolean hasBr = OperationTable.of(Action.LOAD_BR).get(0).existsOn(cpu.profile());
    boolean fourAccumulators = cpu.machine.dialect.accumulators > 2;
    return Arrays.stream(Register.values())
        .filter(r -> hasBr || r != Register.BR)
        .filter(r -> fourAccumulators || r != Register.ACCU3 && r != Register.ACCU4)
        .toList();
  }

  @Override
  public int get(Register register) {
    Level level = cpu.shownStack().level;
    return switch (register) {
      case ACCU1 -> level.accu1;
      case ACCU2 -> level.accu2;
      case ACCU3 -> level.accu3;
      case ACCU4 -> level.accu4;
      case BR -> level.br;
      default -> (level.status & mask(register)) == 0 ? 0 : 1;
    };
  }

  @Override
  public void set(Register register, int value) {
    Level level = cpu.shownStack().level;
    switch (register) {
      case ACCU1 -> level.accu1 = value;
      case ACCU2 -> level.accu2 = value;
      case ACCU3 -> level.accu3 = value;
      case ACCU4 -> level.accu4 = value;
      case BR -> level.br = value & cpu.machine.map.addressMask();
      default -> level.status = Status.with(level.status, mask(register), (value & 1) != 0);
    }
  }

  private static int mask(Register statusBit) {
    return 1 << Status.NAMES.indexOf(statusBit.name());
  }

  @Override
  public List<Bracket> brackets() {
    List<Bracket> open = new ArrayList<>();
    for (long rest = cpu.shownStack().level.brackets; rest != Logic.NO_BRACKETS; rest >>>= 4) {
      open.add(
          new Bracket((rest & Status.STA) != 0, (rest & Status.RLO) != 0, (rest & Status.OR) != 0));
    }
    return open;
  }

  @Override
  public Optional<BlockId> dataBlock() {
    return Optional.ofNullable(cpu.shownStack().frame).map(frame -> frame.dataBlock);
  }

  @Override
  public void openDataBlock(BlockId block) throws SimulationException {
    BlockFrame frame = cpu.shownStack().frame;
    int body = cpu.machine.blocks.body(block);
    if (frame == null) {
      throw new SimulationException("no block is running that could open " + block);
    } else if (!block.type().isData() || body == BlockStore.ABSENT) {
      throw new SimulationException(block + " is not a data block in the CPU");
    }
    frame.open(block, body, cpu.machine.blocks.bodyWords(body));
  }
}
