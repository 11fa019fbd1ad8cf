package org.s5workbench.sim.internal.alu;

/** Binary-coded decimals without sign. */
public final class Bcd {
  private Bcd() {}

  public static int encode(int value) {
    int bcd = 0;
    for (int rest = value, shift = 0; rest > 0; rest /= 10, shift += 4) {
      bcd |= rest % 10 << shift;
    }
    return bcd;
  }

  /** A digit above 9 counts with its value. */
  public static int decode(int bcd) {
    int value = 0;
    for (int rest = bcd, weight = 1; rest != 0; rest >>>= 4, weight *= 10) {
      value += (rest & 0xF) * weight;
    }
    return value;
  }

  /** The three digits of a KT or KC value, up to 999. It has no loop, so that a constant folds. */
  public static int preset(int word) {
    return Math.min(100 * (word >> 8 & 0xF) + 10 * (word >> 4 & 0xF) + (word & 0xF), 999);
  }

  public static boolean isValid(int bcd) {
    return encode(decode(bcd)) == bcd;
  }
}
