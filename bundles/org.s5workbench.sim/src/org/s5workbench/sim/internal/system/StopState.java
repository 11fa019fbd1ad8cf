package org.s5workbench.sim.internal.system;

import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.FaultEvent;

/**
 * Why and where a CPU has stopped.
 *
 * @param stack the levels and blocks that were running
 */
public record StopState(FaultEvent event, CallStack stack, StopReport report) {
  /** The same stop, after a restart has been refused. */
  StopState refusing(String reason) {
    String cause = event.cause() + "; " + reason;
    return new StopState(
        event, stack, new StopReport(report.code(), cause, report.advice(), report.callPath()));
  }
}
