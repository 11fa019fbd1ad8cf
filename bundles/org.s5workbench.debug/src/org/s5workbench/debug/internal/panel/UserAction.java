package org.s5workbench.debug.internal.panel;

import java.util.ArrayList;
import java.util.List;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;

/**
 * Something that the user does to a rack.
 *
 * @param runs whether it runs the rack, as the mode switch and the power do
 */
public record UserAction(boolean runs, Work work) {
  /** Is repeated in a replay, so it must depend on nothing but the rack and constants. */
  public interface Work {
    /** Gives the lines of a scenario that do the same, or a comment where there are none. */
    List<String> perform(Rack rack) throws SimulationException;
  }

  /** Performs several actions at one moment. None of them may run the rack. */
  public static UserAction all(List<UserAction> actions) {
    return new UserAction(
        false,
        rack -> {
          List<String> lines = new ArrayList<>();
          for (UserAction action : actions) {
            lines.addAll(action.work().perform(rack));
          }
          return lines;
        });
  }
}
