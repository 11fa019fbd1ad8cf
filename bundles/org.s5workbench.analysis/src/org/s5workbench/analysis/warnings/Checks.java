package org.s5workbench.analysis.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;

/** Runs the checks of a whole program. */
public final class Checks {
  private Checks() {}

  public static List<Problem> run(Analysis analysis, Set<Warning> checks, Environment environment) {
    Program program = analysis.program();
    CallStructure calls = analysis.calls();
    if (program.hasErrors()) {
      return List.of();
    }
    var live = new LiveReferences(analysis.references());
    List<Problem> problems = new ArrayList<>();
    for (Warning check : Warning.values()) {
      if (checks.contains(check)) {
        var findings = new Findings(check, program.symbols(), problems::add);
        switch (check) {
          case OUTPUT_ASSIGNED_TWICE -> new DoubleUses(calls, findings).outputs(live.to(Area.Q));
          case TIMER_STARTED_TWICE -> new DoubleUses(calls, findings).timers(live.to(Area.T));
          case FLAG_NEVER_WRITTEN ->
              UnwrittenFlags.check(analysis, live, environment.foreignFlags(), findings);
          case DATA_BEYOND_BLOCK -> ShortBlocks.check(program, live, findings);
          case UNREACHABLE_CODE -> UnreachableCode.check(program, findings);
          case SHARED_SCRATCH_FLAGS -> ScratchFlags.check(analysis, live.to(Area.F), findings);
          case OUTSIDE_PROCESS_IMAGE ->
              environment
                  .image()
                  .ifPresent(image -> new AddressingErrors(analysis).check(image, findings));
        }
      }
    }
    return problems;
  }
}
