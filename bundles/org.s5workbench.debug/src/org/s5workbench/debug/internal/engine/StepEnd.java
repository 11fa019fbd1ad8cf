package org.s5workbench.debug.internal.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Position;

/**
 * A step through the blocks of one CPU. It stays in the processing levels in which it began, and in
 * the cycle: an interrupt that comes in between runs unseen.
 */
public final class StepEnd implements HaltPoint {
  /** How far a step goes. */
  public enum Kind {
    INTO,
    OVER,
    RETURN,
    SEGMENT
  }

  private static final String CYCLE = "CYCLE";

  private final Kind kind;
  private final int cpuIndex;
  private final List<Frame> stack;
  private final ProgramMap program;
  private final Set<String> levels = new HashSet<>(Set.of(CYCLE));
  private int cyclesEnded;

  /**
   * @param stack from the frame in which the step begins outwards; empty between cycles
   */
  public StepEnd(Kind kind, int cpuIndex, List<Frame> stack, ProgramMap program) {
    this.kind = stack.isEmpty() ? Kind.INTO : kind;
    this.cpuIndex = cpuIndex;
    this.stack = stack;
    this.program = program;
    stack.forEach(frame -> levels.add(frame.level()));
  }

  @Override
  public boolean isReached(Position position) {
    if (position.cpu().index() != cpuIndex) {
      return false;
    }
    if (cyclesEnded > 1) {
      // A whole cycle has run without a statement: the program lives on interrupts alone.
      return true;
    }
    if (kind != Kind.INTO && position.depth() > stack.size()) {
      return false;
    }
    String level = position.cpu().blockStack().get(0).level();
    if (!levels.contains(level)) {
      return false;
    }
    return switch (kind) {
      case INTO, OVER -> true;
      case RETURN -> hasLeftBlock(position, level);
      case SEGMENT -> hasLeftBlock(position, level) || hasLeftSegment(position);
    };
  }

  @Override
  public boolean isReachedAtEndOfCycle(Cpu cpu) {
    if (cpu.index() == cpuIndex) {
      cyclesEnded++;
    }
    return false;
  }

  private boolean hasLeftBlock(Position position, String level) {
    Frame start = stack.get(0);
    return position.depth() < stack.size()
        || cyclesEnded > 0
        || !level.equals(start.level())
        || !position.block().equals(start.place().block());
  }

  private boolean hasLeftSegment(Position position) {
    int start = stack.get(0).place().offset();
    return program
        .of(position.block())
        .map(block -> block.segmentAt(position.offset()) != block.segmentAt(start))
        .orElse(true);
  }
}
