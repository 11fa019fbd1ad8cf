package org.s5workbench.sim.internal.translation;

import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Activation;
import org.s5workbench.sim.internal.machine.Machine;

/** What translated code calls to keep the machine as the interpreter would. */
final class Steps {
  private Steps() {}

  static Activation frame(Machine m) {
    return m.stack.frame;
  }

  static int depth(Machine m) {
    return m.stack.depth();
  }

  static int data(Activation frame) {
    return frame.data;
  }

  static int dataWords(Activation frame) {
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
      Machine m, Activation frame, Statement s, int offset, int nanos, int statements) {
    m.statement = s;
    frame.current = offset;
    leave(m, frame, offset + s.length, nanos, statements);
  }

  /** After a checked statement. */
  static boolean goesOnAt(Machine m, int depth, int offset, long latest) {
    return m.stack.depth() == depth
        && m.stack.frame.next == offset
        && !m.isYielding()
        && m.now < latest;
  }

  static void leave(Machine m, Activation frame, int next, int nanos, int statements) {
    frame.next = next;
    m.now += nanos;
    m.statements += statements;
    m.stack.level.atBoundary &= statements == 0;
  }
}
