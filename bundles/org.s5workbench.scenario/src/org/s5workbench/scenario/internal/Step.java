package org.s5workbench.scenario.internal;

import org.s5workbench.sim.SimulationException;

/** What a line of a test does. */
interface Step {
  /**
   * @throws SimulationException if the test cannot go on
   */
  void run(TestRack testRack) throws SimulationException;
}
