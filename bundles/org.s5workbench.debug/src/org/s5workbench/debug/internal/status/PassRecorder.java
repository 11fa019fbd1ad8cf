package org.s5workbench.debug.internal.status;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Register;
import org.s5workbench.sim.Registers;

/** Collects one pass through a block without allocating. */
final class PassRecorder {
  private static final int VALUES = 4;

  private final int[] values;
  private final BitSet executed = new BitSet();
  private final BitSet read = new BitSet();

  List<Place> call;
  private Duration time;
  private int from;

  PassRecorder(int words) {
    values = new int[VALUES * words];
  }

  void begin(List<Place> newCall, Duration now, int firstSeen) {
    from = firstSeen;
    call = newCall;
    time = now;
    executed.clear();
    read.clear();
  }

  void note(int address, Registers registers) {
    executed.set(address);
    values[VALUES * address] = registers.get(Register.RLO);
    values[VALUES * address + 1] = registers.get(Register.STA);
    values[VALUES * address + 2] = registers.get(Register.ACCU1);
    values[VALUES * address + 3] = registers.get(Register.ACCU2);
  }

  int words() {
    return values.length / VALUES;
  }

  void noteActual(int address, int value) {
    read.set(address);
    values[VALUES * address] = value;
  }

  /**
   * @param next the statement that has not ended yet; negative once the pass is complete
   */
  BlockStatus status(int next) {
    Map<Integer, BlockStatus.After> statements = new HashMap<>();
    executed.stream().forEach(address -> statements.put(address, after(VALUES * address)));
    statements.remove(next);
    Map<Integer, Integer> actuals = new HashMap<>();
    read.stream().forEach(address -> actuals.put(address, values[VALUES * address]));
    return new BlockStatus(call, time, from, next < 0, statements, actuals);
  }

  private BlockStatus.After after(int at) {
    return new BlockStatus.After(
        values[at] != 0, values[at + 1] != 0, values[at + 2], values[at + 3]);
  }
}
