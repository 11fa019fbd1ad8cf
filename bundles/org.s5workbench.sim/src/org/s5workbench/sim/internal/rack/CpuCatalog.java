package org.s5workbench.sim.internal.rack;

import java.util.List;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.cpu110s.Cpu110S;
import org.s5workbench.sim.internal.cpu928.Cpu928;
import org.s5workbench.sim.internal.cpu928.Model928;
import org.s5workbench.sim.internal.cpu945.Cpu945;
import org.s5workbench.sim.internal.cpu948.Cpu948;
import org.s5workbench.sim.internal.machine.RackSlot;
import org.s5workbench.sim.internal.multi.MultiprocessorCpu;
import org.s5workbench.sim.internal.small.Cpu944;
import org.s5workbench.sim.internal.small.Cpu95U;
import org.s5workbench.sim.internal.system.SystemProgram;
import org.s5workbench.step5.CpuProfile;

/** The CPUs that are simulated. No other shared class names one. */
public final class CpuCatalog {
  private CpuCatalog() {}

  public static Rack rackOf(List<CpuProfile> profiles, boolean joined) throws SimulationException {
    if (profiles.isEmpty() || profiles.size() > Rack.MAX_CPUS) {
      throw new SimulationException(
          "a rack takes 1 to " + Rack.MAX_CPUS + " CPUs, not " + profiles.size());
    }

    return new SimulatedRack(profiles, joined);
  }

  /** Refuses a CPU that cannot work with a coordinator. */
  static MultiprocessorCpu forMultiprocessing(SystemProgram cpu) throws SimulationException {
    if (cpu instanceof MultiprocessorCpu suitable) {
      return suitable;
    }
    throw new SimulationException(
        "the %s cannot share a rack with other CPUs; only the CPUs 928, 928B and 948 can"
            .formatted(cpu.machine.architecture.profile.title()));
  }

  static SystemProgram create(CpuProfile profile, RackSlot slot) {
    return switch (profile) {
      case CPU_928 -> new Cpu928(Model928.CPU_928, slot);
      case CPU_928B -> new Cpu928(Model928.CPU_928B, slot);
      case CPU_110S -> new Cpu110S(slot);
      case CPU_944 -> new Cpu944(slot);
      case CPU_945 -> new Cpu945(slot);
      case CPU_948 -> new Cpu948(slot);

      case CPU_95U -> new Cpu95U(slot);
    };
  }
}
