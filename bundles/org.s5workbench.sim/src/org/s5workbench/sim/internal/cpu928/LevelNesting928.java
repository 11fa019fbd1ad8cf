package org.s5workbench.sim.internal.cpu928;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockType;

/** Nests the processing levels, and calls the error OBs (sections 4.2 and 5.4). */
final class LevelNesting928 {
  private static final int MOST_LEVELS = 13;
  private static final int RESET_WORD = 1;
  private static final long ENABLED_AFTER_OVERRUN = 100 * Time.MILLISECOND;
  private static final Set<Action> READS =
      EnumSet.of(Action.LOAD, Action.AND, Action.AND_NOT, Action.OR, Action.OR_NOT);

  private final Cpu928 cpu;
  private final Machine m;

  /** The ICRW of each interrupted level; the running one has its own in RS 1. */
  private final int[] resetWords = new int[MOST_LEVELS];

  private long overrunAt;

  LevelNesting928(Cpu928 cpu) {
    this.cpu = cpu;
    this.m = cpu.machine;
  }

  /** False if the block is not loaded, or the CPU has stopped for lack of room in a stack. */
  boolean nest(Level928 level, int block, int priority) {
    if (!m.blocks.hasOrganizationBlock(block)) {
      return false;
    }
    int depth = m.stack.levelCount();
    if (depth == MOST_LEVELS) {
      cpu.halt(FaultEvent.of(Fault.INTERRUPT_STACK, 0, MOST_LEVELS));
    } else if (m.stack.isFull()) {
      cpu.halt(FaultEvent.of(Fault.BLOCK_STACK, 0, m.dialect.nesting));
    } else if (m.interrupt(level.title, BlockType.OB, block, priority)) {
      m.stack.inheritData();
      m.stack.level.page = 0;
      resetWords[depth - 1] = m.systemData(RESET_WORD);
      m.setSystemData(RESET_WORD, 0);
      return true;
    }
    return false;
  }

  /** The same for the level of an error. */
  boolean nest(Level928 level, int block, FaultEvent event) {
    Level interrupted = m.stack.level;
    boolean nested = nest(level, block, Level.ERROR);
    if (nested) {
      interrupted.faultEvent = event;
      CauseWords928.publish(cpu, m.stack);
    }
    return nested;
  }

  /** A nested level has ended. */
  void ended(Level level) {
    m.setSystemData(RESET_WORD, resetWords[m.stack.levelCount() - 1]);
    if (level.priority == Level.ERROR) {
      CauseWords928.publish(cpu, m.stack);
    }
  }

  int resetWord(CallStack stack, int index) {
    return index + 1 < stack.levelCount() ? resetWords[index] : m.systemData(RESET_WORD);
  }

  void react(FaultEvent event) {
    BlockFrame frame = m.stack.frame;
    if (event.fault() == Fault.ILLEGAL_OPERATION
        && frame.code.word(frame.current) == event.statement().firstWord) {
      // The CPU cannot know how long an operation is that it does not have.
      frame.next = frame.current + 1;
    }
    Error928 error = Error928.of(event).orElse(null);
    if (error == null) {
      cpu.halt(event);
    } else if (goesUnnoticed(error, event.statement())) {
      readUnchecked(event.statement());
    } else if (!takeReset(error)) {
      handle(error, event);
    }
  }

  private void handle(Error928 error, FaultEvent event) {
    Level928 level = error.level();
    if (level == Level928.ZYK) {
      cpu.statistics.disturb();
      overrunAt = m.now;
    }
    if (cpu.restarts.isActive(level)) {
      if (level != Level928.WECK) {
        cpu.halt(
            new FaultEvent(
                Fault.DOUBLE_CALL,
                error.cause().mask(),
                event.statement(),
                List.of(event.cause())));
      }
    } else if (nest(level, error.block(), event)) {
      m.stack.level.accu1 = error.identifier();
      m.stack.level.accu2 = error.detail();
    } else if (cpu.mode() != Mode.STOP && !cpu.settings.tolerated().contains(level)) {
      cpu.halt(event, error.cause().title());
    }
  }

  /** Whether OB 26 has run for so long that BASP is set. */
  boolean holdsOutputsOff() {
    return m.now - overrunAt >= ENABLED_AFTER_OVERRUN && Level928.ZYK.isActiveIn(m.stack);
  }

  /** A bit in RS 1 lets the next timeout or addressing error pass. */
  private boolean takeReset(Error928 error) {
    int bit = error.cause().mask() & (Cause928.QVZ.mask() | Cause928.ADF.mask());
    int word = m.systemData(RESET_WORD);
    m.setSystemData(RESET_WORD, word & ~bit);
    return (word & bit) != 0;
  }

  private boolean goesUnnoticed(Error928 error, Statement failed) {
    return !cpu.model.isExtended() && error.block() == 32 && READS.contains(failed.action);
  }

  /** The CPU 928 reads whatever lies behind the data block. */
  private void readUnchecked(Statement failed) {
    BlockFrame frame = m.stack.frame;
    var window = new BlockFrame();
    window.inheritData(frame);
    frame.setWindow(frame.data, Integer.MAX_VALUE);
    m.now -= failed.nanos;
    try {
      m.execute(failed);
    } catch (StatementFailure outsideMemory) {
      // The machine holds the timeout, which is met next.
      m.yieldTurn();
    }
    frame.inheritData(window);
  }
}
