package org.s5workbench.sim.internal.cpu945;

import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.series115.Cpu115U;
import org.s5workbench.sim.internal.series115.Errors115U;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.StopState;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** The system program of the CPU 945. */
public final class Cpu945 extends Cpu115U {

  private static final int OB_10_INTERVAL_WORD = 100;
  private static final int ADDRESS_WORD = 103;
  private static final int RT_WORDS = 256;

  /** Its number is reserved like those of the integral blocks, but there is no such block. */
  private static final BlockId VACANT = new BlockId(BlockType.FB, 240);

  private static final ErrorTable ERRORS =
      Errors115U.create()
          .stops("ZYK", 26, Fault.CYCLE_TIME)
          .goesOn("COLLISION", 33, 0, Fault.COLLISION)
          .stops("PEU", 35, Fault.IO_NOT_READY)
          .stops("FAD", Fault.MEMORY_TIMEOUT, Fault.BAD_ADDRESS)
          .stops("FAD", Fault.BAD_FIELD, Fault.FIELD_REFUSED);

  public Cpu945(RackSlot slot) {
    super(Architecture945.INSTANCE, ERRORS, slot);
    install(BlockType.OB, 250, new SystemServices(this));
    BlockFunctions945.install(this);

    AnalogInput.ALL.forEach(block -> install(BlockType.FB, block.number(), block));
    install(BlockType.FB, 251, AnalogOutput::write);
    machine.integralBlocks.put(
        VACANT, (m, r) -> m.report(Fault.BLOCK_MISSING, VACANT.number(), VACANT));
  }

  @Override
  protected void presetInterval(int block, int millis) {
    levels.schedule(block, millis);
    machine.setSystemData(OB_10_INTERVAL_WORD + 10 - block, millis);
  }

  @Override
  public void noteFaultyAddress(int address) {
    Architecture945.setDouble(machine, ADDRESS_WORD, address);
  }

  @Override
  public void overallReset() {
    int[] kept = machine.ram.words(machine.map.base(Area.RT), RT_WORDS);
    super.overallReset();
    machine.ram.setWords(machine.map.base(Area.RT), kept);
    Architecture945.writeIdentification(machine);
  }

  @Override
  protected void halted(Mode before, StopState stop) {
    super.halted(before, stop);
    InterruptStack945.store(machine, stop);
  }

  @Override
  public InterruptStack interruptStack() {
    return new InterruptStack(
        controlBits(), InterruptStack945.CAUSES, InterruptStack945.pages(this));
  }
}
