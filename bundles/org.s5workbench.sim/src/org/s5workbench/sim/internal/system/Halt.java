package org.s5workbench.sim.internal.system;

import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Incident;

/**
 * Why and where a CPU has stopped.
 *
 * @param stack the levels and blocks that were running
 */
public record Halt(Incident incident, CallStack stack, StopReport report) {
  /** The same stop, after a restart has been refused. */
  Halt refusing(String reason) {
    String cause = incident.cause() + "; " + reason;
    return new Halt(
        incident, stack, new StopReport(report.code(), cause, report.advice(), report.callPath()));
  }
}
