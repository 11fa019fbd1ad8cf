package org.s5workbench.ui.diagram.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CodeLine;

/** The timers and counters that a block names, also through the parameters of one call. */
final class Counts {
  private Counts() {}

  /**
   * By the operand as a diagram shows it.
   *
   * @param call its callers, the innermost first
   */
  static Map<String, Operand> of(ProgramMap program, BlockMap block, List<Place> call) {
    Map<String, Operand> cells = new HashMap<>();
    usesIn(block)
        .map(use -> use.operand().orElseThrow())
        .forEach(it -> cells.put(it.format(program.mnemonics()), it));
    if (!call.isEmpty() && block.block().head().isPresent()) {
      FunctionHead head = block.block().head().get();
      program
          .of(call.get(0).block())
          .ifPresent(
              caller -> {
                List<CodeLine> actuals = actualsAt(caller, call.get(0).offset());
                usesIn(caller)
                    .forEach(
                        use -> {
                          int index = actuals.indexOf(use.site().code());
                          if (index >= 0 && index < head.parameters().size()) {
                            cells.put(
                                "=" + head.parameters().get(index).name(),
                                use.operand().orElseThrow());
                          }
                        });
              });
    }
    return cells;
  }

  private static Stream<Reference> usesIn(BlockMap block) {
    return block.uses().stream()
        .filter(
            use ->
                use.operand()
                    .filter(it -> !it.hasBit() && (it.area() == Area.T || it.area() == Area.C))
                    .isPresent());
  }

  private static List<CodeLine> actualsAt(BlockMap caller, int call) {
    return caller.block().lines().stream()
        .dropWhile(line -> line.address() <= call)
        .filter(line -> line.kind() != CodeLine.Kind.CALL_NAME)
        .takeWhile(line -> line.kind() == CodeLine.Kind.ACTUAL_PARAMETER)
        .toList();
  }
}
