package org.s5workbench.debug.internal.engine;

import java.util.List;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.Position;

/** Where a resumed rack shall halt, if no breakpoint comes first. */
public interface HaltPoint {
  /** The next statement of any CPU. */
  HaltPoint NEXT_STATEMENT = position -> true;

  /** Asked before each statement at which the debugger can halt. */
  boolean isReached(Position position);

  /** Asked when a CPU has written its outputs. */
  default boolean isReachedAtEndOfCycle(Cpu cpu) {
    return false;
  }

  static HaltPoint anyOf(int cpuIndex, List<Place> places) {
    return position -> {
      for (Place place : places) {
        if (place.offset() == position.offset() && place.block().equals(position.block())) {
          return position.cpu().index() == cpuIndex;
        }
      }
      return false;
    };
  }

  static HaltPoint endOfCycle(int cpuIndex) {
    return new HaltPoint() {
      @Override
      public boolean isReached(Position position) {
        return false;
      }

      @Override
      public boolean isReachedAtEndOfCycle(Cpu cpu) {
        return cpu.index() == cpuIndex;
      }
    };
  }
}
