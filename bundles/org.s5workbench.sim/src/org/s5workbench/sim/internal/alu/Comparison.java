package org.s5workbench.sim.internal.alu;

/** The code of a comparison has one bit for each outcome that gives an RLO of 1. */
public final class Comparison {
  private Comparison() {}

  /** From the code: bit 0 stands for greater, bit 1 for less and bit 2 for equal. */
  public static int outcomes(int code) {
    return code >> 5 & 7;
  }

  /** The status after comparing; {@code order} is below, at or above zero. */
  public static int result(int status, int order, int outcomes, int cleared) {
    int codes = Status.sign(order);
    return Status.withResult(status & ~cleared | codes, outcomes >> 2 - (codes >> 6) & 1);
  }
}
