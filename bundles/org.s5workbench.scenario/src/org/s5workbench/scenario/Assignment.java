package org.s5workbench.scenario;

import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;

/**
 * A value for a variable. I, P and O stand for the input terminals, the rest for memory.
 *
 * @deprecated It is kept for programs that were written for release 0.1.
 */
@Deprecated
public record Assignment(Variable variable, int value) {
  public boolean isInput() {
    return delegate().isInput();
  }

  public void applyTo(Rack rack, Cpu cpu) throws SimulationException {
    delegate().applyTo(rack, cpu);
  }

  public Event asEvent(int cpu) {
    return delegate().asEvent(cpu);
  }

  private org.s5workbench.notation.Assignment delegate() {
    return new org.s5workbench.notation.Assignment(variable, value);
  }
}
