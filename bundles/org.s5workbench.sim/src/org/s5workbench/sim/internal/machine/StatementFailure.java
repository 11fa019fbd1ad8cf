package org.s5workbench.sim.internal.machine;

/** Thrown to end the running statement early. The {@link Machine} holds the fault. */
public final class StatementFailure extends RuntimeException {
  static final StatementFailure INSTANCE = new StatementFailure();
  private static final long serialVersionUID = 1L;

  private StatementFailure() {
    super(null, null, false, false);
  }
}
