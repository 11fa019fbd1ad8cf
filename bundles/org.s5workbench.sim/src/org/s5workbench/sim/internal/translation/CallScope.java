package org.s5workbench.sim.internal.translation;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.s5workbench.sim.internal.interpreter.DecodedBlock;
import org.s5workbench.sim.internal.memory.BlockCode;

/**
 * The block in which a region begins, or one call of a block that the region follows.
 *
 * @param caller the position of the call; null for the first block
 */
record CallScope(BlockCode code, DecodedBlock decoded, Position caller) {
  /** A word offset in a scope. Those of a called block are ordered right behind its call. */
  record Position(CallScope scope, int offset) implements Comparable<Position> {
    private IntStream path() {
      IntStream calls = scope.caller == null ? IntStream.empty() : scope.caller.path();
      return IntStream.concat(calls, IntStream.of(offset));
    }

    Position at(int other) {
      return new Position(scope, other);
    }

    /** The call in the first block that leads here, or this position if it lies there. */
    Position outermostCall() {
      return scope.caller == null ? this : scope.caller.outermostCall();
    }

    @Override
    public int compareTo(Position other) {
      return Arrays.compare(path().toArray(), other.path().toArray());
    }
  }

  int depth() {
    return caller == null ? 0 : caller.scope.depth() + 1;
  }

  Position start() {
    return new Position(this, code.id.type().isFunction() ? code.behindJump(0) : 0);
  }

  /** Where the caller goes on. */
  Position end() {
    int behind = behindCall();
    return caller.at(code.id.type().isFunction() ? caller.scope.code.behindJump(behind) : behind);
  }

  private int behindCall() {
    return caller.offset + caller.scope.decoded.statement(caller.offset).length;
  }

  /** The word of a parameter, from 1; empty if the call has none. */
  OptionalInt actual(int number) {
    return number < 1 || behindCall() + number >= end().offset
        ? OptionalInt.empty()
        : OptionalInt.of(caller.scope.code.word(behindCall() + number));
  }
}
