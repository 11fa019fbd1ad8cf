package org.s5workbench.sim.internal.functions;

import org.s5workbench.sim.internal.machine.Level;

/** How a special function changes a control word: ACCU 2 says what to do with ACCU 1's bits. */
public final class ControlWord {
  private static final int LOAD = 1;
  private static final int SET = 2;
  private static final int CLEAR = 3;

  private ControlWord() {}

  public static boolean hasFunction(Level r) {
    int function = r.accu2 & 0xFFFF;
    return function >= LOAD && function <= CLEAR;
  }

  public static int changed(Level r, int old) {
    return switch (r.accu2 & 0xFFFF) {
      case LOAD -> r.accu1;
      case SET -> old | r.accu1;
      default -> old & ~r.accu1;
    };
  }
}
