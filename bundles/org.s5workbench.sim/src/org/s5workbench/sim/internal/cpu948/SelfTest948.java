package org.s5workbench.sim.internal.cpu948;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.memory.BlockStore;

/**
 * The self-tests that RS 137 switches on (section 5.7). All take their time; only that of the block
 * code can fail without a hardware fault.
 */
final class SelfTest948 {
  private static final int SLICES_WORD = 136;
  private static final int TESTS_WORD = 137;
  private static final int SYSTEM_CODE = 1 << 2;
  private static final int BLOCK_CODE = 1 << 5;
  private static final int ADDRESS_LINES = 1 << 7;
  private static final int CLOCK = 1 << 10;
  private static final int MOST_SLICES = 10;
  private static final long SLICE_NANOS = 500 * Time.MICROSECOND;
  private static final long CLOCK_NANOS = 1000 * Time.MILLISECOND;

  private SelfTest948() {}

  static int chosen(Machine m) {
    return m.systemData(TESTS_WORD);
  }

  static void inColdRestart(Machine m) {
    if ((chosen(m) & CLOCK) != 0) {
      m.now += CLOCK_NANOS;
    }
  }

  static void inCycle(Machine m) {
    if ((chosen(m) & (SYSTEM_CODE | BLOCK_CODE | ADDRESS_LINES)) != 0) {
      m.now += Math.max(1, Math.min(m.systemData(SLICES_WORD), MOST_SLICES)) * SLICE_NANOS;
    }
    if ((chosen(m) & BLOCK_CODE) != 0) {
      m.blocks.firstChangedCode().map(SelfTest948::failure).ifPresent(m::raise);
    }
  }

  private static FaultEvent failure(BlockStore.Change change) {
    return FaultEvent.of(
        Fault.CODE_CHANGED, change.expectedChecksum() << 16 | change.checksum(), change.id());
  }
}
