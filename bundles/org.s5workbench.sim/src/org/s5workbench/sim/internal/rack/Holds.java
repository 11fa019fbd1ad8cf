package org.s5workbench.sim.internal.rack;

import java.util.LinkedHashMap;
import java.util.Map;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;

/** The variables that a programmer holds at a value. */
final class Holds implements Runnable {
  private final Variables variables;
  private final Map<Variable, Integer> values = new LinkedHashMap<>();

  Holds(Variables variables) {
    this.variables = variables;
  }

  void hold(Variable variable, int value) {
    values.put(variable, value);
  }

  void release(Variable variable) {
    values.remove(variable);
  }

  Map<Variable, Integer> all() {
    return Map.copyOf(values);
  }

  @Override
  public void run() {
    if (!values.isEmpty()) {
      values.entrySet().removeIf(held -> !write(held.getKey(), held.getValue()));
    }
  }

  private boolean write(Variable variable, int value) {
    try {
      variables.write(variable, value);
      return true;
    } catch (SimulationException blockIsGone) {
      return false;
    }
  }
}
