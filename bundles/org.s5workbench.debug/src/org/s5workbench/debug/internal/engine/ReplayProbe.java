package org.s5workbench.debug.internal.engine;

import org.s5workbench.sim.Monitor;

/** A probe that also watches while the history is replayed to reach another moment. */
public interface ReplayProbe extends Monitor {
  /** The rack has been set back, so what was seen so far has not happened yet. */
  void jumped();
}
