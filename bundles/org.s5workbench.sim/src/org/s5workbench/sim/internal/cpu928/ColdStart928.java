package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.model.parameters.AddressListDb1;
import org.s5workbench.model.parameters.Dx0Cpu928;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ProcessImage;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;

/** What the system program does in a cold restart before OB 20 (table 4-2). */
final class ColdStart928 {
  private static final BlockId CONTROLLER_LIST = new BlockId(BlockType.DB, 2);
  private static final BlockId INTERFACE = new BlockId(BlockType.DX, 2);
  private static final int SHORTEST_INTERFACE_BLOCK = 4;
  private static final int FIRST_ERROR_WORD = 3;
  private static final int CONTROLLER_WORD = 130;

  private ColdStart928() {}

  /** The CPU stops if a parameter block is faulty. */
  static void perform(Cpu928 cpu) {
    Machine m = cpu.machine;
    cpu.clearOperands(1024);
    m.clear(Area.RS, 0, 2 * (FIRST_ERROR_WORD + 2));
    m.bus.clearOutputs(Bus.IO_BYTES);

    cpu.timedJob.cancel();
    cpu.statistics.reset();
    cpu.parameters
        .read(ParameterCodec.DX0, Dx0Cpu928.class)
        .ifPresent(
            dx0 ->
                cpu.parameters
                    .read(ParameterCodec.DB1, AddressListDb1.class)
                    .ifPresent(db1 -> apply(cpu, dx0, db1)));
  }

  private static void apply(Cpu928 cpu, Dx0Cpu928 dx0, AddressListDb1 db1) {
    Machine m = cpu.machine;
    cpu.apply(Settings928.of(dx0, db1.getUpdatedTimers()));
    cpu.images.define(ProcessImage.atColdRestart(m, db1));
    m.setSystemData(CONTROLLER_WORD, 1);
    if (m.blocks.has(CONTROLLER_LIST)) {
      m.notice("DB 2 lists R64 controllers, which are not simulated; they do not run");
    }
    if (cpu.model.isExtended() && m.blocks.has(INTERFACE)) {
      checkInterface(cpu);
    }
  }

  private static void checkInterface(Cpu928 cpu) {
    Machine m = cpu.machine;
    if (m.blocks.bodyWords(INTERFACE) < SHORTEST_INTERFACE_BLOCK) {
      var error = new CpuError("DX0-FE", 0x0451, 0);
      String problem = "it sets up the second interface, and needs at least 4 words";
      cpu.halt(FaultEvent.of(Fault.PARAMETERS, 0, INTERFACE, problem, error), error.cause());
    } else {
      m.notice("DX 2 sets up the second serial interface, which is not simulated; it stays silent");
    }
  }

  /** Shows the fault of a parameter block in the control bits, RS 3 and RS 4. */
  static void note(Cpu928 cpu, CpuError error) {
    cpu.bits.setNamed(error.cause());
    cpu.machine.setSystemData(FIRST_ERROR_WORD, error.code());
    cpu.machine.setSystemData(FIRST_ERROR_WORD + 1, error.details().get(0));
  }
}
