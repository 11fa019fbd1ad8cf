package org.s5workbench.analysis.references;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;

/** Finds the calls of a program. */
public final class Calls {
  /** A logic block that is given to a function block as a parameter. */
  private record Passed(CompiledBlock callee, int position, Optional<BlockId> block) {
    Stream<Call> calls() {
      BlockCode code = BlockCode.of(callee);
      return code.usesOf(position).stream()
          .map(use -> new Call(new Site(callee, use), block, true));
    }
  }

  private Calls() {}

  static boolean isLogic(CompiledBlock block, CpuProfile cpu) {
    return !block.id().type().isData() && !cpu.integralBlocks().contains(block.id());
  }

  public static boolean isAbsent(BlockId id, Program program) {
    return program.block(id).isEmpty() && !program.cpu().integralBlocks().contains(id);
  }

  static SortedMap<BlockId, List<Call>> byCaller(Program program) {
    SortedMap<BlockId, List<Call>> calls = new TreeMap<>();
    program.blocks().stream()
        .filter(block -> isLogic(block, program.cpu()))
        .forEach(block -> calls.put(block.id(), named(block)));
    Set<Passed> passed = new LinkedHashSet<>();
    for (List<Call> ofBlock : calls.values()) {
      for (Call call : ofBlock) {
        call.callee()
            .filter(calls::containsKey)
            .flatMap(program::block)
            .ifPresent(callee -> addPassed(call.site().step(), callee, passed));
      }
    }
    passed.stream()
        .flatMap(Passed::calls)
        .distinct()
        .forEach(call -> calls.get(call.site().block()).add(call));
    calls.replaceAll(
        (id, list) ->
            list.stream()
                .sorted(Comparator.comparingInt(call -> call.site().step().index()))
                .toList());
    return calls;
  }

  private static List<Call> named(CompiledBlock block) {
    BlockCode code = BlockCode.of(block);
    List<Call> calls = new ArrayList<>();
    for (Step step : code.steps()) {
      if (step.isCall()) {
        boolean conditional = step.isConditionalCall() || !code.flow().isCertain(step);
        calls.add(new Call(new Site(block, step), step.block(), conditional));
      }
    }
    return calls;
  }

  private static void addPassed(Step call, CompiledBlock callee, Set<Passed> passed) {
    for (Step.Actual actual : call.actuals()) {
      Optional<BlockId> block =
          actual.operand().flatMap(Operand::block).filter(id -> !id.type().isData());
      boolean isBlock =
          block.isPresent()
              && callee
                  .head()
                  .flatMap(head -> head.at(actual.position()))
                  .filter(formal -> formal.type() == ParameterType.BLOCK)
                  .isPresent();
      if (isBlock) {
        passed.add(new Passed(callee, actual.position(), block));
      }
    }
  }
}
