package org.s5workbench.sim.internal.translation;

import java.util.List;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.Stretch;
import org.s5workbench.sim.internal.translation.Scope.Spot;
import org.s5workbench.step5.Action;

/** A part of a region that is entered at its start only. */
sealed interface Piece {
  /** Where it can lead. */
  List<Spot> next();

  long nanos();

  default int statements() {
    return 1;
  }

  /** The statements of a stretch, or what one with a formal operand stands for in a known call. */
  record Row(Stretch stretch, List<Statement> members, List<Spot> next, long nanos)
      implements Piece {
    @Override
    public int statements() {
      return members.size();
    }
  }

  /** LW in a known call. */
  record Constant(int value, List<Spot> next, long nanos) implements Piece {}

  /** A jump within the block. Its target comes first in {@code next}. */
  record Jump(Action action, List<Spot> next, long nanos) implements Piece {}

  /** A statement with a formal operand, in a call that is not known; it takes at most so long. */
  record Formal(Statement statement, List<Spot> next, long nanos) implements Piece {}

  /** A statement that is left to its semantics, which cannot fail and touch no code. */
  record Harmless(Statement statement, List<Spot> next, long nanos) implements Piece {}

  /**
   * A statement that runs as in the interpreter. The region goes on only if it has led as expected.
   */
  record Checked(Statement statement, List<Spot> next, long nanos) implements Piece {}
}
