package org.s5workbench.sim.internal.decoding;

import java.util.List;
import java.util.Map;
import org.s5workbench.sim.internal.alu.Status;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Range;

/** The small ways in which CPUs differ over the standard operations. Set once, when composed. */
@Stateless
public final class Dialect {
  /** With four accumulators arithmetic drops the stack; with two it leaves ACCU 2. */
  public int accumulators = 4;

  /** The most blocks that may be begun and not ended. */
  public int nesting = 40;

  /** Whether comparisons, word logic and shifts clear OV, and comparisons and shifts OS. */
  public boolean clearsOverflow = true;

  /** Whether JC and BEC clear OS even when the RLO is 0. */
  public boolean untakenCallClearsOs;

  /** Whether JN jumps after a division by zero. */
  public boolean notZeroAfterDivisionByZero;

  /** Whether DO combines its word with the next operand by OR, and does not replace it. */
  public boolean indexesByOr;

  /** Whether DO gives a whole byte to an operand of four bits, which can make it illegal. */
  public boolean indexesWholeByte;

  /** The registers of LIR and TIR, by number. */
  public Map<Integer, RegisterWord> registers = Map.of();

  /** The addresses that LRW, LRD, TRW and TRD may reach. */
  public List<Range> local = List.of();

  /** The addresses of global memory, for TSG, LY, TY, LW and TW. */
  public List<Range> global = List.of();

  /** The addresses of the page window, for TSC, LY, TY, LW and TW. */
  public List<Range> pages = List.of();

  /** The status bits that a comparison or shift clears. */
  public int clearedByComparison() {
    return Status.CC | (clearsOverflow ? Status.OV | Status.OS : 0);
  }

  /** The status bits that AW, OW and XOW clear. */
  public int clearedByWordLogic() {
    return clearedByComparison() & ~Status.OS;
  }
}
