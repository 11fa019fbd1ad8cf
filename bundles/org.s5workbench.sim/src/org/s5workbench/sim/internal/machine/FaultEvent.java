package org.s5workbench.sim.internal.machine;

import java.util.List;
import org.s5workbench.sim.internal.decoding.Statement;

/**
 * One occurrence of a {@link Fault}.
 *
 * @param value the number, address or identifier that a system program notes for this fault
 * @param statement the one that failed, after any substitution; null if the cause lies elsewhere
 * @param details the arguments of the fault's message
 */
public record FaultEvent(Fault fault, int value, Statement statement, List<Object> details) {
  /** Makes an event that no statement has caused. */
  public static FaultEvent of(Fault fault, int value, Object... details) {
    return new FaultEvent(fault, value, null, List.of(details));
  }

  public String cause() {
    return fault.cause(details);
  }
}
