package org.s5workbench.analysis.refactoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.s5workbench.analysis.comparison.Meaning;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.Place;

/** Checks that a refactoring gave exactly the machine code that it meant to. */
final class Proof {
  private final Program before;
  private final Map<BlockId, BlockId> numbers = new HashMap<>();
  private final Map<BlockId, Map<CodeLine, Predicate<int[]>>> expected = new HashMap<>();

  Proof(Program before) {
    this.before = before;
  }

  void renumbers(BlockId block, BlockId newId) {
    numbers.put(block, newId);
  }

  /** The words of all other lines must stay as they are. */
  void expects(BlockId block, CodeLine line, Predicate<int[]> words) {
    expected.computeIfAbsent(block, key -> new HashMap<>()).put(line, words);
  }

  List<Problem> check(Program after) {
    if (after.hasErrors()) {
      return after.problems().stream().filter(Problem::isError).toList();
    }
    List<Problem> problems = new ArrayList<>();
    for (CompiledBlock old : before.blocks()) {
      after
          .block(numbers.getOrDefault(old.id(), old.id()))
          .filter(block -> block.lines().size() == old.lines().size())
          .map(block -> firstSurprise(old, block))
          .orElse(OptionalInt.of(old.lineRange().first()))
          .ifPresent(
              line ->
                  problems.add(
                      new Place(old.source().name(), line, 1, 0)
                          .problem(
                              Problem.Severity.ERROR,
                              Message.of(
                                  "meaning-changed", "this line would not mean what it should"))));
    }
    return problems;
  }

  private OptionalInt firstSurprise(CompiledBlock old, CompiledBlock block) {
    Map<CodeLine, Predicate<int[]>> changed = expected.getOrDefault(old.id(), Map.of());
    List<Meaning> was = Meaning.of(old);
    List<Meaning> is = Meaning.of(block);
    for (int i = 0; i < was.size(); i++) {
      Meaning one = was.get(i);
      Predicate<int[]> wanted = changed.get(one.line());
      boolean fine =
          wanted != null
              ? wanted.test(is.get(i).words())
              : Arrays.equals(one.words(), is.get(i).words()) && one.target() == is.get(i).target();
      if (!fine) {
        return OptionalInt.of(one.line().line());
      }
    }
    return OptionalInt.empty();
  }
}
