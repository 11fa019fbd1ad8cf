package org.s5workbench.sim.internal.memory;

import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.alu.Status;

/**
 * The timer words in memory. Bits 0 to 9 hold the time that is left, and bits 12 and 13 the time
 * base; a timer runs while its time is above zero.
 */
public final class Timers {
  /** The bit of a timer word that {@code A T} scans. */
  public static final int STATUS_BIT = 15;

  /** The five ways to start a timer. */
  public static final int PULSE = 0;

  public static final int EXTENDED_PULSE = 1;
  public static final int ON_DELAY = 2;
  public static final int STORED_ON_DELAY = 3;
  public static final int OFF_DELAY = 4;

  private static final int STATUS = 1 << STATUS_BIT;
  private static final int START_EDGE = 0x4000;
  private static final int BASE = 0x3000;
  private static final int ENABLE_EDGE = 0x0800;
  private static final int ON_AT_END = 0x0400;
  private static final int VALUE = 0x03FF;
  private static final int[] TICKS_PER_UNIT = {1, 10, 100, 1000};

  private final Ram ram;
  private final int base;

  /** The 10 ms ticks since each timer last counted, so that it runs its full time. */
  public final int[] ticks = new int[256];

  public Timers(Ram ram, int base) {
    this.ram = ram;
    this.base = base;
  }

  public int status(int timer) {
    return cell(timer) >> STATUS_BIT;
  }

  public int value(int timer) {
    return cell(timer) & VALUE;
  }

  public int bcd(int timer) {
    return cell(timer) & BASE | Bcd.encode(Math.min(value(timer), 999));
  }

  public void setValue(int timer, int value) {
    store(timer, cell(timer) & ~VALUE | value & VALUE);
  }

  /** Executes a start operation; {@code rlo} is 0 or 1, and {@code preset} in the format KT. */
  public void start(int kind, int timer, int rlo, int preset) {
    store(timer, afterStart(ticks, kind, timer, cell(timer), rlo, preset));
  }

  /**
   * The timer word after a start operation. It has no branch on the RLO, because the host's
   * processor would often mispredict it.
   */
  public static int afterStart(int[] ticks, int kind, int timer, int old, int rlo, int preset) {
    int cell = old & ~START_EDGE | -rlo & START_EDGE;
    int active = kind == OFF_DELAY ? rlo ^ 1 : rlo;
    int starts = -(-active & (cell ^ old)) >> 31;
    ticks[timer] &= ~starts;
    return started(kind, cell, preset) & starts | unstarted(kind, cell, rlo) & ~starts;
  }

  private static int unstarted(int kind, int cell, int rlo) {
    if (kind == OFF_DELAY) {
      return cell & ~(-rlo & (VALUE | ON_AT_END)) | -rlo & STATUS;
    }
    return kind == PULSE || kind == ON_DELAY ? cell & ~(rlo - 1 & (VALUE | STATUS)) : cell;
  }

  private static int started(int kind, int cell, int preset) {
    int value = Bcd.preset(preset);
    int mode =
        switch (kind) {
          case ON_DELAY -> ON_AT_END;
          case STORED_ON_DELAY -> ON_AT_END | cell & STATUS;
          default -> STATUS;
        };
    int started = cell & (START_EDGE | ENABLE_EDGE) | preset & BASE | mode | value;
    return value == 0 ? ended(started) : started;
  }

  public void reset(int timer) {
    int cell = cell(timer);
    store(timer, cell & (START_EDGE | ENABLE_EDGE) | (awaitsFallingEdge(cell) ? ON_AT_END : 0));
  }

  /**
   * Whether this is an off-delay whose input is 1. The word has no bit left for that, so two states
   * that no other timer has stand for it: no time, and exactly one of STATUS and ON_AT_END.
   */
  private static boolean awaitsFallingEdge(int cell) {
    int state = cell & (START_EDGE | STATUS | ON_AT_END | VALUE);
    return state == (START_EDGE | STATUS) || state == (START_EDGE | ON_AT_END);
  }

  /**
   * FR: on a rising edge, the next start operation takes an RLO of 1 for an edge. An off-delay has
   * nothing to start at an RLO of 1, and must not miss the fall of its input.
   */
  public void enable(int timer, boolean rlo) {
    int cell = cell(timer);
    if (rlo && (cell & ENABLE_EDGE) == 0 && !awaitsFallingEdge(cell)) {
      cell &= ~START_EDGE;
    }
    store(timer, Status.with(cell, ENABLE_EDGE, rlo));
  }

  /** Lets 10 ms pass for the first {@code count} timers. */
  public void tick(int count) {
    for (int timer = 0; timer < count; timer++) {
      int cell = cell(timer);
      if ((cell & VALUE) != 0 && ++ticks[timer] >= TICKS_PER_UNIT[cell >> 12 & 3]) {
        ticks[timer] = 0;
        store(timer, (cell & VALUE) == 1 ? ended(cell - 1) : cell - 1);
      }
    }
  }

  private static int ended(int cell) {
    return Status.with(cell, STATUS, (cell & ON_AT_END) != 0);
  }

  private int cell(int timer) {
    return ram.word(base + 2 * timer);
  }

  private void store(int timer, int cell) {
    ram.setWord(base + 2 * timer, cell);
  }
}
