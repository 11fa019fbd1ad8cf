package org.s5workbench.debug.internal.engine;

import java.util.List;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/**
 * A breakpoint as the simulator's thread knows it.
 *
 * @param owner what the user set, handed back in {@link Halt#owners}
 */
public record BreakpointCheck(Object owner, int cpu, List<Place> places, Guard guard) {
  /** Asked each time that the CPU comes to one of the places. */
  public interface Guard {
    boolean halts(Rack rack, Cpu cpu) throws SimulationException;

    /** The rack has gone back to this moment, and takes another course from there. */
    default void forgetAfter(long moment) {}
  }
}
