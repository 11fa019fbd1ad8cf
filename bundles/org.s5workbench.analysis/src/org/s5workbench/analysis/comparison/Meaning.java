package org.s5workbench.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.ControlFlow;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Instruction;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;

/**
 * The code of one line, in a form that stays the same when other lines come or go.
 *
 * @param words without the distance of a jump whose target is known
 * @param target the index of the line that a jump leads to, or {@link ControlFlow#NOWHERE}
 * @param step null unless the line is a statement
 */
public record Meaning(CodeLine line, int segment, int[] words, int target, Step step) {
  /** The jumps over a head and over actual parameters follow from the rest, and are left out. */
  public static List<Meaning> of(CompiledBlock block) {
    int[] body = block.binary().body();
    BlockCode code = BlockCode.of(block);
    List<CodeLine> lines =
        block.lines().stream().filter(line -> line.kind() != CodeLine.Kind.CALL_NAME).toList();
    int[] addresses = lines.stream().mapToInt(CodeLine::address).toArray();
    List<Meaning> meanings = new ArrayList<>();
    int next = 0;
    int segment = 1;
    for (CodeLine line : lines) {
      boolean isStep = next < code.steps().size() && code.steps().get(next).line().equals(line);
      Step step = isStep ? code.steps().get(next++) : null;
      segment = isStep ? step.segment() : segment;
      int skipped = line.kind() == CodeLine.Kind.HEAD && line.address() == 0 ? 1 : 0;
      int[] words =
          Arrays.copyOfRange(body, line.address() + skipped, line.address() + line.length());
      int target = ControlFlow.NOWHERE;
      if (isStep && code.flow().target(step) != ControlFlow.NOWHERE) {
        target = Arrays.binarySearch(addresses, step.jumpAddress());
        words = new Instruction(step.instruction().operation(), 0).encode();
      }
      meanings.add(new Meaning(line, segment, words, target, step));
    }
    return meanings;
  }
}
