package org.s5workbench.sim.internal.machine;

import org.s5workbench.sim.internal.alu.Logic;
import org.s5workbench.sim.internal.alu.Status;

/** A processing level with its registers. Instances are reused. */
public final class Level {
  /** Above the priority of every interrupt. */
  public static final int ERROR = Integer.MAX_VALUE;

  public String name = "";
  public int organizationBlock;
  public int priority;

  public int accu1;
  public int accu2;
  public int accu3;
  public int accu4;
  public int status;
  public int br;
  public int page;
  public long brackets = Logic.NO_BRACKETS;

  /** No statement has run since the last block call or block end. */
  public boolean atBoundary = true;

  /** What has interrupted this level, while an error OB runs or the CPU is stopped. */
  public FaultEvent faultEvent;

  int baseDepth;

  void begin(String levelName, int block, int levelPriority) {
    name = levelName;
    organizationBlock = block;
    priority = levelPriority;
    clearAccumulators();
    status = 0;
    br = 0;
    brackets = Logic.NO_BRACKETS;
    atBoundary = true;
    faultEvent = null;
  }

  public void clearAccumulators() {
    accu1 = 0;
    accu2 = 0;
    accu3 = 0;
    accu4 = 0;
  }

  public void load(int value) {
    accu2 = accu1;
    accu1 = value;
  }

  /** Leaves the high word of ACCU 1 as it is. */
  public void setLow(int value) {
    accu1 = low(accu1, value);
  }

  /** The stack drop after 16-bit arithmetic. */
  public void dropWords() {
    accu2 = low(accu2, accu3);
    accu3 = low(accu3, accu4);
  }

  public void drop() {
    accu2 = accu3;
    accu3 = accu4;
  }

  /** ACCU 4 comes to ACCU 1, and the others move up. */
  public void rollUp() {
    int top = accu4;
    accu4 = accu3;
    accu3 = accu2;
    load(top);
  }

  /** ACCU 1 comes to ACCU 4, and the others move down. */
  public void rollDown() {
    int bottom = accu1;
    accu1 = accu2;
    drop();
    accu4 = bottom;
  }

  public boolean hasOpenBrackets(int fewest, int most) {
    int open = Logic.depth(brackets);
    return fewest <= open && open <= most;
  }

  public boolean rlo() {
    return (status & Status.RLO) != 0;
  }

  public void setRlo(boolean rlo) {
    status = Status.with(status, Status.RLO, rlo);
  }

  public void setCodes(int cc) {
    status = status & ~Status.CC | cc;
  }

  /** The accumulator with its low word replaced. */
  public static int low(int accu, int word) {
    return accu & 0xFFFF_0000 | word & 0xFFFF;
  }
}
