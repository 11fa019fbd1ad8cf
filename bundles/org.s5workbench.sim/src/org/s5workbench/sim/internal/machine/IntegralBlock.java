package org.s5workbench.sim.internal.machine;

/** An OB or FB that is built into a CPU. It runs as one statement, and adds its own time. */
@FunctionalInterface
public interface IntegralBlock {
  /** An FB finds its parameters in {@link Machine#actuals}. */
  void call(Machine m, Level r);
}
