package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.internal.machine.Incident;

/** The system program of a CPU that can share a rack with others. */
public interface Participant {
  Seat seat();

  /** Another CPU has stopped. This is repeated until this one has stopped too. */
  void obey(Incident halt);

  /** Ends a start-up that {@link Seat#waitsForPartners} has held. */
  void enterCycle();
}
