package org.s5workbench.sim.internal.machine;

/** Ends the statement that is being executed; the {@link Machine} holds the incident. */
public final class Abandoned extends RuntimeException {
  static final Abandoned INSTANCE = new Abandoned();
  private static final long serialVersionUID = 1L;

  private Abandoned() {
    super(null, null, false, false);
  }
}
