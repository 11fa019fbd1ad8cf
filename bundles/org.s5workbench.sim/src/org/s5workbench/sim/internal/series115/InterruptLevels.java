package org.s5workbench.sim.internal.series115;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockType;

/** The program execution levels above the cycle, and the waiting of OB 160 (section 2.8). */
public final class InterruptLevels {
  public static final int DELAY_BLOCK = 6;
  public static final int DELAY_WORD = 101;

  /** The OBs by their bit in the interrupt mask, which is also their order of priority. */
  private static final int[] BLOCKS = {0, DELAY_BLOCK, 2, 3, 4, 5, 13, 12, 11, 10};

  private static final int SYSTEM_ERRORS = 1;
  private static final int FIRST_PERIODIC = 6;
  private static final long NEVER = Long.MAX_VALUE;
  private static final long RESPONSE_NANOS = 50 * Time.MICROSECOND;
  private static final long PAUSE_SLICE = 250 * Time.MICROSECOND;

  /** A stored request of the system error level, with the code for ACCU 1. */
  private record SystemError(FaultEvent event, int code) {}

  private final Cpu115U cpu;
  private final Machine m;
  private final long[] due = new long[BLOCKS.length];
  private final long[] intervals = new long[BLOCKS.length];
  private final Deque<SystemError> errors = new ArrayDeque<>();

  /** By depth of the level: what is left of its OB 160. */
  private final long[] pauses;

  /** One stored request for each OB, in the bits of the interrupt mask. */
  private int pending;

  private long nextAlarm = NEVER;
  private boolean enabledInStartUp;

  InterruptLevels(Cpu115U cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
    pauses = new long[m.dialect.nesting + 2];
  }

  void reset() {
    Arrays.fill(due, NEVER);
    Arrays.fill(intervals, 0);
    Arrays.fill(pauses, 0);
    errors.clear();
    pending = 0;
    enabledInStartUp = false;
    m.statement = null;
    m.interruptMask = (1 << BLOCKS.length) - 1;
    schedule(DELAY_BLOCK, 0);
  }

  /** Starts the time of OB 6, or the interval of one of OB 10 to 13; 0 cancels it. */
  public void schedule(int block, int millis) {
    int bit = bitOf(block);
    intervals[bit] = millis * Time.MILLISECOND;
    due[bit] = millis == 0 ? NEVER : m.now + intervals[bit];
    nextAlarm = Arrays.stream(due).min().orElseThrow();
    if (block == DELAY_BLOCK) {
      m.setSystemData(DELAY_WORD, millis);
    }
  }

  /** What {@link #schedule} was last given; 0 for OB 6 once its time has run. */
  public int scheduledMillis(int block) {
    return (int) (intervals[bitOf(block)] / Time.MILLISECOND);
  }

  long nextAlarm() {
    return nextAlarm;
  }

  /** Holds the running level for this long, not counting the levels that interrupt it. */
  void pause(long nanos) {
    pauses[m.stack.levelCount()] = nanos;
  }

  void raise(int block) throws SimulationException {
    boolean ioError = block == cpu.errors.of(Fault.IO_NOT_READY).block();
    if (!ioError && (block < 2 || block > 5)) {
      throw new SimulationException(
          "OB %d serves no process interrupt of the %s; those are OB 2 to 5"
              .formatted(block, m.architecture.profile.title()));
    }
    if (cpu.mode() == Mode.STOP) {
      return;
    }
    if (!ioError) {
      pending |= 1 << bitOf(block);
      return;
    }
    FaultEvent event = FaultEvent.of(Fault.IO_NOT_READY, 0);
    if (cpu.mode() == Mode.START_UP || !requestError(event, 1)) {
      cpu.halt(event);
    }
  }

  /** Stores a system error, unless the same is waiting. False if there is no OB for it. */
  boolean requestError(FaultEvent event, int code) {
    int block = cpu.errors.of(event.fault()).block();
    if (block == ErrorTable.NO_BLOCK || !m.blocks.hasOrganizationBlock(block)) {
      return false;
    }
    if (errors.stream().noneMatch(e -> e.event().fault() == event.fault() && e.code() == code)) {
      errors.add(new SystemError(event, code));
    }
    return true;
  }

  boolean serve() {
    boolean starting = cpu.mode() == Mode.START_UP;
    // RA ends the program's turn, so if it has run, it is the last statement.
    enabledInStartUp |=
        starting && m.statement != null && m.statement.action == Action.ENABLE_INTERRUPTS;
    boolean held = starting && !enabledInStartUp;
    if (m.now >= nextAlarm) {
      registerAlarms(held);
    }
    return !errors.isEmpty() && serveError()
        || pending != 0 && !held && !m.interruptsDisabled && serveRequest()
        || continuePause();
  }

  private void registerAlarms(boolean held) {
    for (int bit = 0; bit < BLOCKS.length; bit++) {
      while (due[bit] <= m.now) {
        if (bit >= FIRST_PERIODIC) {
          due[bit] += intervals[bit];
        } else {
          schedule(DELAY_BLOCK, 0);
        }
        request(bit, held);
      }
    }
    nextAlarm = NEVER;
    for (long time : due) {
      nextAlarm = Math.min(nextAlarm, time);
    }
  }

  private void request(int bit, boolean held) {
    if (!m.blocks.hasOrganizationBlock(BLOCKS[bit])) {
      return;
    }
    if ((pending >> bit & 1) != 0 && !held) {
      int code = bit < FIRST_PERIODIC ? 1 : bit - FIRST_PERIODIC + 2;
      requestError(FaultEvent.of(Fault.COLLISION, code, BLOCKS[bit]), code);
    }
    pending |= 1 << bit;
  }

  private boolean serveError() {
    if ((m.interruptMask & SYSTEM_ERRORS) == 0 || m.stack.level.priority == Level.ERROR) {
      return false;
    }
    SystemError error = errors.remove();
    ErrorTable.Reaction reaction = cpu.errors.of(error.event().fault());
    if (cpu.callErrorBlock(error.event(), reaction.cause(), reaction.block())) {
      m.stack.level.accu1 = error.code();
      m.now += RESPONSE_NANOS;
    }
    return true;
  }

  private boolean serveRequest() {
    int bit = Integer.numberOfTrailingZeros(pending & m.interruptMask);
    int priority = BLOCKS.length - bit;
    if (priority <= m.stack.level.priority) {
      return false;
    }
    pending &= ~(1 << bit);
    if (m.interrupt("OB " + BLOCKS[bit], BlockType.OB, BLOCKS[bit], priority)) {
      m.now += RESPONSE_NANOS;
    }
    return true;
  }

  private boolean continuePause() {
    int depth = m.stack.levelCount();
    long slice = Math.min(pauses[depth], Math.min(PAUSE_SLICE, nextAlarm - m.now));
    pauses[depth] -= slice;
    m.now += slice;
    return slice > 0;
  }

  private static int bitOf(int block) {
    int bit = 1;
    while (BLOCKS[bit] != block) {
      bit++;
    }
    return bit;
  }
}
