package org.s5workbench.analysis.warnings;

import java.util.EnumSet;
import java.util.Set;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Action;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Finds each run of statements that no path reaches and that would do something. */
final class UnreachableCode {
  private static final Set<Action> HARMLESS =
      EnumSet.of(
          Action.DISPLAY, Action.NO_OPERATION, Action.BLOCK_END, Action.BLOCK_END_NOW, Action.JUMP);

  private UnreachableCode() {}

  static void check(Program program, Findings findings) {
    for (CompiledBlock block : program.blocks()) {
      BlockCode code = BlockCode.of(block);
      boolean reported = false;
      for (Step step : code.steps()) {
        if (code.flow().isReachable(step)) {
          reported = false;
        } else if (!reported && !step.isRaw() && !HARMLESS.contains(step.instruction().action())) {
          reported = true;
          findings.add(
              new Site(block, step),
              "this never runs: the code above always leaves or jumps, and no jump leads here");
        }
      }
    }
  }
}
