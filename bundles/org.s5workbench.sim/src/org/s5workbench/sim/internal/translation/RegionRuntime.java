package org.s5workbench.sim.internal.translation;

import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Machine;

/** What translated code calls to keep the machine as the interpreter would. */
final class RegionRuntime {
  private RegionRuntime() {}

  static BlockFrame frame(Machine m) {
    return m.stack.frame;
  }

  static int depth(Machine m) {
    return m.stack.depth();
  }

  static int data(BlockFrame frame) {
    return frame.data;
  }

  static int dataWords(BlockFrame frame) {
    return frame.plainWords;
  }

  static long later(long time, int nanos) {
    return time + nanos;
  }

  static boolean hasTime(Machine m, int nanos, long latest) {
    return m.now + nanos < latest;
  }

  /** Before the semantics of a checked statement, which the time and count include. */
  static void begin(
      Machine m, BlockFrame frame, Statement s, int offset, int nanos, int statements) {
    m.statement = s;
    frame.current = offset;
    leave(m, frame, offset + s.length, nanos, statements);
  }

  /** Whether a checked statement has led to this place, with time left to go on. */
  static boolean goesOnAt(Machine m, int depth, int offset, long latest) {
    return m.stack.depth() == depth
        && m.stack.frame.next == offset
        && !m.isYielding()
        && m.now < latest;
  }

  static void leave(Machine m, BlockFrame frame, int next, int nanos, int statements) {
    frame.next = next;
    m.now += nanos;
    m.statements += statements;
    m.stack.level.atBoundary &= statements == 0;
  }
}
