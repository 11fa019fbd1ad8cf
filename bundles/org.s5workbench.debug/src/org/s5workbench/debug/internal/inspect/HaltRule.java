package org.s5workbench.debug.internal.inspect;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.debug.internal.engine.BreakpointCheck;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.step5.NotationException;

/**
 * When a breakpoint halts, as the user wrote it.
 *
 * @param condition see {@link Condition}; empty for always
 * @param callPath see {@link CallPath}; empty for any
 * @param firstHit it halts from this hit on, counted among those that meet the other two
 */
public record HaltRule(String condition, String callPath, int firstHit) {
  public static final HaltRule ALWAYS = new HaltRule("", "", 1);

  /** Each guard counts its own hits. */
  public BreakpointCheck.Guard guard(ProgramMap map) throws NotationException {
    Condition test = condition.isBlank() ? null : Condition.parse(condition, map.values());
    CallPath path = callPath.isBlank() ? null : CallPath.parse(callPath, map.notation());
    return new BreakpointCheck.Guard() {
      private final HitCount hits = new HitCount(firstHit);

      @Override
      public boolean halts(Rack rack, Cpu cpu) throws SimulationException {
        return (path == null || path.matches(cpu.blockStack(), map))
            && (test == null || test.holds(Scope.innermost(map, rack, cpu)))
            && hits.isReachedAt(rack.moment());
      }

      @Override
      public void forgetAfter(long moment) {
        hits.forgetAfter(moment);
      }
    };
  }

  /** As in {@code if FW 10 > 5, from hit 3}; empty for {@link #ALWAYS}. */
  public String describe() {
    return Stream.of(
            condition.isBlank() ? "" : "if " + condition,
            callPath.isBlank() ? "" : "via " + callPath,
            firstHit > 1 ? "from hit " + firstHit : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
