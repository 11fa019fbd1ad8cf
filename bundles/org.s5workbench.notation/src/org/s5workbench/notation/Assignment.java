package org.s5workbench.notation;

import java.util.EnumSet;
import java.util.Set;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Event;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;

/** A value for a variable. I, P and O stand for the input terminals, the rest for memory. */
public record Assignment(Variable variable, int value) {
  private static final Set<Area> INPUTS =
      EnumSet.of(Area.I, Area.IB, Area.IW, Area.ID, Area.PY, Area.PW, Area.OY, Area.OW);

  public boolean isInput() {
    return INPUTS.contains(variable.operand().area());
  }

  public void applyTo(Rack rack, Cpu cpu) throws SimulationException {
    if (isInput()) {
      rack.cpu(cpu.index()).io().setInput(variable.operand(), value);
    } else {
      cpu.write(variable, value);
    }
  }

  /** The same for {@link Rack#schedule}; CPUs count from 0. */
  public Event asEvent(int cpu) {
    return isInput()
        ? new Event.SetInput(variable.operand(), value)
        : new Event.Write(cpu, variable, value);
  }
}
