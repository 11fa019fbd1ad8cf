package org.s5workbench.sim.internal.translation;

import java.util.List;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.FastSequence;
import org.s5workbench.sim.internal.translation.CallScope.Position;
import org.s5workbench.step5.Action;

/** A part of a region that is entered at its start only. */
sealed interface RegionPart {
  /** The places at which the program can go on after it. */
  List<Position> next();

  long nanos();

  default int statements() {
    return 1;
  }

  /** A fast sequence, or one statement whose formal operand is known from the call. */
  record Sequence(FastSequence sequence, List<Statement> members, List<Position> next, long nanos)
      implements RegionPart {
    @Override
    public int statements() {
      return members.size();
    }
  }

  /** LW in a known call. */
  record Constant(int value, List<Position> next, long nanos) implements RegionPart {}

  /** A jump within the block. Its target comes first in {@code next}. */
  record Jump(Action action, List<Position> next, long nanos) implements RegionPart {}

  /** A statement with a formal operand, in an unknown call. Its time is an upper limit. */
  record Formal(Statement statement, List<Position> next, long nanos) implements RegionPart {}

  /** A statement that runs its usual semantics, which cannot fail or change code. */
  record Delegated(Statement statement, List<Position> next, long nanos) implements RegionPart {}

  /** A call, block end or the like. The region goes on only if it leads to an expected place. */
  record Checked(Statement statement, List<Position> next, long nanos) implements RegionPart {}
}
