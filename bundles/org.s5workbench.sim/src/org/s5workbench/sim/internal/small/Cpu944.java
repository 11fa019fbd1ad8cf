package org.s5workbench.sim.internal.small;

import java.util.List;
import java.util.Optional;
import org.s5workbench.sim.InterruptStack;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Architecture;
import org.s5workbench.sim.internal.decoding.Dialect;
import org.s5workbench.sim.internal.decoding.Semantics;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.series115.Cpu115U;
import org.s5workbench.sim.internal.series115.Errors115U;
import org.s5workbench.sim.internal.series115.InterruptLevels;
import org.s5workbench.sim.internal.series115.Operations115U;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.IstackPages;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;

/** The CPUs 941 to 944, as far as public sources and the manual of the CPU 945 tell. */
public final class Cpu944 extends Cpu115U {
  private static final List<String> CAUSES =
      List.of("STOP SUF TRAF NNN STS STUEB NAU QVZ KOLIF ZYK SYSFE PEU BAU ASPFA".split(" "));
  private static final int OB_10_INTERVAL_WORD = 100;
  private static final int ADDRESS_WORD = 103;
  private static final int SYSTEM_DATA = 0xEA00;
  private static final int CHANNELS = 16;

  private static final ErrorTable ERRORS =
      Errors115U.create().stops("QVZ", 23, Fault.MEMORY_TIMEOUT, Fault.BAD_FIELD);

  private static final Architecture ARCHITECTURE =
      new Architecture(
          CpuProfile.CPU_944,
          Architecture95U.map().add(Bus.IO_ADDRESS, 0xFFFF, MemoryMap.Kind.BUS),
          Architecture95U.layout(),
          dialect(),
          Operations115U.create()
              .replace(Action.LOAD_REGISTER, Cpu944::noticingUserMemory)
              .replace(Action.TRANSFER_REGISTER, Cpu944::noticingUserMemory)
              .replace(Action.COPY_BYTES, Cpu944::noticingUserMemory));

  public Cpu944(RackSlot slot) {
    super(ARCHITECTURE, ERRORS, slot);
    ArithmeticBlocks.install(machine);
    new AnalogBlocks(Cpu944::analogWord, true).install(machine);
  }

  private static Dialect dialect() {
    Dialect dialect = Architecture95U.dialect();
    dialect.nesting = 32;
    return dialect;
  }

  private static Semantics noticingUserMemory(Semantics standard) {
    return (m, r, s) -> {
      if ((r.accu1 & 0xFFFF) < SYSTEM_DATA
          || s.action == Action.COPY_BYTES && (r.accu2 & 0xFFFF) < SYSTEM_DATA) {
        m.notice(
            s
                + " reaches below the system data, where the memory of the CPUs 941 to 944 is not simulated; check the result");
      }
      standard.execute(m, r, s);
    };
  }

  private static Optional<Operand> analogWord(int module, int channel, boolean output) {
    int address = module + 2 * channel;
    return module >= Bus.DIGITAL_BYTES
            && channel < (output ? CHANNELS / 2 : CHANNELS)
            && address < 0xFF
        ? Optional.of(Operand.of(Area.PW, address))
        : Optional.empty();
  }

  @Override
  protected void presetInterval(int block, int millis) {
    machine.setSystemData(intervalWord(block), millis / 10);
  }

  /** The program sets the times by writing the system data. */
  @Override
  protected boolean serveInterrupts() {
    follow(InterruptLevels.DELAY_BLOCK, machine.systemData(InterruptLevels.DELAY_WORD));
    for (int block = 10; block <= 13; block++) {
      follow(block, intervalMillis(block));
    }
    return super.serveInterrupts();
  }

  @Override
  protected int intervalMillis(int block) {
    return 10 * machine.systemData(intervalWord(block));
  }

  private void follow(int block, int millis) {
    if (millis != levels.scheduledMillis(block)) {
      levels.schedule(block, millis);
    }
  }

  private static int intervalWord(int block) {
    return OB_10_INTERVAL_WORD + 10 - block;
  }

  @Override
  public void noteFaultyAddress(int address) {
    machine.setSystemData(ADDRESS_WORD, address);
  }

  @Override
  public InterruptStack interruptStack() {
    return IstackPages.plain(this, controlBits(), CAUSES);
  }
}
