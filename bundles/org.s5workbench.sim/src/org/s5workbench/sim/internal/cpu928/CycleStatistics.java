package org.s5workbench.sim.internal.cpu928;

import java.util.Arrays;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/** OB 152. All times are in whole milliseconds. */
final class CycleStatistics {
  private static final int LONGEST = 13_000;
  private static final int AVERAGED = 256;

  private final Cpu928 cpu;
  private final int[] recent = new int[AVERAGED];
  private boolean enabled;
  private long count;
  private int shortest;
  private int longest;
  private boolean overflowed;

  /** When the cycle began, or was last disturbed. */
  private long since;

  private boolean disturbed;
  private boolean initializedInCycle;

  CycleStatistics(Cpu928 cpu) {
    this.cpu = cpu;
  }

  void reset() {
    enabled = false;
    initialize();
  }

  void beginCycle() {
    since = cpu.machine.now;
    disturbed = false;
    initializedInCycle = false;
  }

  /** The running cycle is not a normal one, and will not be recorded. */
  void disturb() {
    since = cpu.machine.now;
    disturbed = true;
  }

  void endCycle() {
    if (enabled && !disturbed && !initializedInCycle) {
      int millis = elapsed();
      recent[(int) (count++ % AVERAGED)] = millis;
      shortest = Math.min(shortest, millis);
      longest = Math.max(longest, millis);
      overflowed |= (count & 0xFFFF) == 0;
    }
  }

  void serve(Machine m, Level r) {
    boolean running = cpu.mode() == Mode.RUN;
    boolean warning = false;
    switch (r.accu1 & 0xFFFF) {
      case 0 -> enabled = false;
      case 1 -> {
        give(r, running ? elapsed() : 0, recent[Math.floorMod(count - 1, AVERAGED)]);
        warning = running && disturbed;
      }
      case 2 -> give(r, shortest, longest);
      case 3 -> {
        give(
            r,
            Arrays.stream(recent).sum() / (int) Math.max(1, Math.min(count, AVERAGED)),
            (int) count);
        warning = overflowed;
        overflowed = false;
      }
      case 8 -> initialize();
      case 15 -> enabled = true;
      default ->
          throw FunctionError.of(m, 0x1A4E, 1, "the function in ACCU 1 must be 0 to 3, 8 or 15");
    }
    r.setRlo(warning);
  }

  private void initialize() {
    Arrays.fill(recent, 0);
    count = 0;
    shortest = LONGEST;
    longest = 0;
    overflowed = false;
    initializedInCycle = true;
  }

  private int elapsed() {
    return (int) Math.min(LONGEST, (cpu.machine.now - since) / Time.MILLISECOND);
  }

  private static void give(Level r, int first, int second) {
    r.accu1 = first;
    r.accu2 = second & 0xFFFF;
  }
}
