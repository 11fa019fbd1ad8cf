package org.s5workbench.sim.internal.memory;

import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.alu.Status;

/** The counter words in memory: the count in bits 0 to 9, and an edge flag for each input. */
public final class Counters {
  private static final int VALUE = 0x03FF;
  private static final int ENABLE_EDGE = 0x1000;
  private static final int SET_EDGE = 0x2000;
  private static final int DOWN_EDGE = 0x4000;
  private static final int UP_EDGE = 0x8000;
  private static final int LARGEST = 999;

  private final Ram ram;
  private final int base;

  public Counters(Ram ram, int base) {
    this.ram = ram;
    this.base = base;
  }

  public int value(int counter) {
    return cell(counter) & VALUE;
  }

  public int status(int counter) {
    return value(counter) == 0 ? 0 : 1;
  }

  public int bcd(int counter) {
    return Bcd.encode(Math.min(value(counter), LARGEST));
  }

  public void setValue(int counter, int value) {
    store(counter, cell(counter) & ~VALUE | value & VALUE);
  }

  public void up(int counter, boolean rlo) {
    if (rises(counter, UP_EDGE, rlo) && value(counter) < LARGEST) {
      setValue(counter, value(counter) + 1);
    }
  }

  public void down(int counter, boolean rlo) {
    if (rises(counter, DOWN_EDGE, rlo) && value(counter) > 0) {
      setValue(counter, value(counter) - 1);
    }
  }

  /** The preset is in the format KC. */
  public void set(int counter, boolean rlo, int preset) {
    if (rises(counter, SET_EDGE, rlo)) {
      setValue(counter, Bcd.preset(preset));
    }
  }

  /** FR: on a rising edge, the other inputs next take an RLO of 1 for an edge. */
  public void enable(int counter, boolean rlo) {
    if (rises(counter, ENABLE_EDGE, rlo)) {
      store(counter, cell(counter) & ~(UP_EDGE | DOWN_EDGE | SET_EDGE));
    }
  }

  private boolean rises(int counter, int edge, boolean rlo) {
    int cell = cell(counter);
    store(counter, Status.with(cell, edge, rlo));
    return rlo && (cell & edge) == 0;
  }

  private int cell(int counter) {
    return ram.word(base + 2 * counter);
  }

  private void store(int counter, int cell) {
    ram.setWord(base + 2 * counter, cell);
  }
}
