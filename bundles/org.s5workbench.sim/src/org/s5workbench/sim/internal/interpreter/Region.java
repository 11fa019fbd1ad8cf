package org.s5workbench.sim.internal.interpreter;

import java.util.List;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockId;

/**
 * Statements as JVM code. It is entered at one offset of a block, may follow calls, and is left
 * before any statement that needs the interpreter.
 *
 * @param nanos the longest time that it can run before it next checks the time
 * @param callees the other blocks that it holds statements of
 */
public record Region(Body body, long nanos, List<Callee> callees) {
  /** The generated code. */
  public interface Body {
    /** It is left at the first check of the time from {@code latest} on. */
    void run(Level level, long latest);
  }

  /** A block as it was when the region was made. */
  public record Callee(BlockId id, DecodedBlock decoded) {}

  /** False if no statement has run. */
  boolean run(Machine m, long deadline) {
    long before = m.statements;
    if (m.now < deadline - nanos && !m.outputsBlocked) {
      body.run(m.stack.level, deadline - nanos);
    }
    return m.statements != before;
  }
}
