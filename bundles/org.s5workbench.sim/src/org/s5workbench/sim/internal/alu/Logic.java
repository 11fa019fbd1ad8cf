package org.s5workbench.sim.internal.alu;

/** Binary logic: each method takes the {@link Status} and a bit, and gives the new status. */
public final class Logic {
  /** The bracket stack has four bits for each open bracket, below this marker. */
  public static final long NO_BRACKETS = 1;

  private Logic() {}

  public static int and(int status, int bit) {
    int sofar = Status.rlo(status) | ~status & Status.ERAB;
    return status & ~Status.RLO | (sofar & bit | or(status)) << 1 | Status.ERAB;
  }

  public static int or(int status, int bit) {
    return Status.withResult(status, chain(status) | bit);
  }

  /** The O without operand: once an AND group has given 1, the OR bit holds the RLO at 1. */
  public static int orGroup(int status) {
    return Status.endChain(status) | chain(status) << 3;
  }

  /** Pushes the bit codes, with the kind of bracket in the place of STA. */
  public static long open(long brackets, int status, int isAnd) {
    return brackets << 4 | Status.withSta(status & Status.BIT_CODES, isAnd);
  }

  /** Combines the bracket's result like a scanned bit. The caller pops the bracket stack. */
  public static int close(long brackets, int status) {
    int outer = status & ~Status.BIT_CODES | status & Status.STA | (int) brackets & 0b1011;
    int result = Status.rlo(status);
    return (brackets & Status.STA) != 0 ? and(outer, result) : or(outer, result);
  }

  public static int depth(long brackets) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(brackets)) >> 2;
  }

  private static int or(int status) {
    return status >> 3 & 1;
  }

  private static int chain(int status) {
    return Status.rlo(status) & status | or(status);
  }
}
