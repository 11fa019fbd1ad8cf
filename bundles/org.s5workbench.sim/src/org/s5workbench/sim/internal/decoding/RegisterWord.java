package org.s5workbench.sim.internal.decoding;

import java.util.Map;

/** The 16-bit registers that LIR and TIR can name. */
public enum RegisterWord {
  ACCU1_HIGH,
  ACCU1_LOW,
  ACCU2_HIGH,
  ACCU2_LOW,
  ACCU3_HIGH,
  ACCU3_LOW,
  ACCU4_HIGH,
  ACCU4_LOW,
  BLOCK_STACK_POINTER,
  DBA,
  DBL;

  /** By their numbers on a CPU with four accumulators. */
  public static final Map<Integer, RegisterWord> OF_FOUR_ACCUMULATORS =
      Map.ofEntries(
          Map.entry(0, ACCU1_HIGH),
          Map.entry(1, ACCU1_LOW),
          Map.entry(2, ACCU2_HIGH),
          Map.entry(3, ACCU2_LOW),
          Map.entry(5, BLOCK_STACK_POINTER),
          Map.entry(6, DBA),
          Map.entry(8, DBL),
          Map.entry(9, ACCU3_HIGH),
          Map.entry(10, ACCU3_LOW),
          Map.entry(11, ACCU4_HIGH),
          Map.entry(12, ACCU4_LOW));
}
