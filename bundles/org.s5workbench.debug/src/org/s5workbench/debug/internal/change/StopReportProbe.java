package org.s5workbench.debug.internal.change;

import java.util.Collection;
import org.s5workbench.debug.internal.engine.CycleProbe;
import org.s5workbench.debug.internal.engine.Simulation;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.step5.BlockId;

/**
 * Notes the blocks that are transferred in STOP, until the CPU runs again. The stop must not be
 * explained with their new listings. For the simulator's thread.
 */
record StopReportProbe(Simulation simulation, int index, ProgramMap map) implements CycleProbe {
  /** Does nothing unless the CPU is in STOP. The map must not have followed the transfer yet. */
  static void noteTransfer(
      Simulation simulation, Cpu cpu, ProgramMap map, Collection<BlockId> blocks) {
    if (!blocks.isEmpty() && cpu.stopReport().isPresent()) {
      map.noteTransfer(cpu.stopReport().get(), blocks);
      simulation.addProbe(new StopReportProbe(simulation, cpu.index(), map));
    }
  }

  /** It is also called when the CPU stops again, perhaps with an equal report. */
  @Override
  public void cycleEnded(Cpu cpu) {
    if (cpu.index() == index) {
      map.forgetStop();
      simulation.removeProbe(this);
    }
  }
}
