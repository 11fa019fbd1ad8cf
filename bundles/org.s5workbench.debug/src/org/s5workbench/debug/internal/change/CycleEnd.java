package org.s5workbench.debug.internal.change;

import java.util.function.Consumer;
import org.s5workbench.debug.internal.engine.CycleProbe;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Mode;

/** Waits for the point at which a CPU runs no block. */
public record CycleEnd(Simulation simulation, int cpuIndex, Consumer<Cpu> work)
    implements CycleProbe {
  /** The work is done on the simulator's thread: at once in STOP and between two cycles. */
  public static void await(Simulation simulation, int cpuIndex, Consumer<Cpu> work) {
    simulation
        .queue()
        .post(
            rack -> {
              Cpu cpu = rack.cpu(cpuIndex);
              if (cpu.mode() == Mode.STOP || cpu.blockStack().isEmpty()) {
                work.accept(cpu);
              } else {
                simulation.addProbe(new CycleEnd(simulation, cpuIndex, work));
              }
            });
  }

  @Override
  public void cycleEnded(Cpu cpu) {
    if (cpu.index() == cpuIndex && !simulation.isReplaying()) {
      simulation.removeProbe(this);
      work.accept(cpu);
    }
  }
}
