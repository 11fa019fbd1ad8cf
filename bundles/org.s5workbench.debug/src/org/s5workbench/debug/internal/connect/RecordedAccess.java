package org.s5workbench.debug.internal.connect;

import org.s5workbench.debug.internal.model.S5Target;
import org.s5workbench.link.ClientAccess;
import org.s5workbench.sim.SimulationException;

/** The rack for the clients of the programmer interface, whether it runs or is halted. */
record RecordedAccess(S5Target target) implements ClientAccess {
  @Override
  public <T> T serve(Request<T> request) throws SimulationException {
    var changes = new RecordedChanges(target);
    T answer = target.queue().call(rack -> changes.serve(rack, request));
    // The client's next job must not overtake a stop or a start. Their end may wait at a
    // breakpoint.
    changes.operationBegun().join();
    return answer;
  }
}
