package org.s5workbench.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Call;
import org.s5workbench.step5.BlockId;

/** The call structure as an outline, in which each block's calls are listed once. */
public final class CallTree {
  /**
   * @param level 0 for a block that the system program calls
   * @param block empty if it is chosen at run time
   */
  public record Row(int level, Optional<BlockId> block, List<String> notes) {}

  private final Analysis analysis;
  private final Set<BlockId> shown = new HashSet<>();
  private final List<Row> rows = new ArrayList<>();

  private CallTree(Analysis analysis) {
    this.analysis = analysis;
  }

  public static List<Row> of(Analysis analysis) {
    var tree = new CallTree(analysis);
    for (BlockId root : analysis.calls().roots()) {
      OptionalInt depth = analysis.calls().depth(root);
      tree.rows.add(
          new Row(
              0,
              Optional.of(root),
              List.of("nesting depth " + (depth.isPresent() ? depth.getAsInt() : "unlimited"))));
      tree.shown.add(root);
      tree.descend(List.of(root));
    }
    return List.copyOf(tree.rows);
  }

  private void descend(List<BlockId> path) {
    Map<Optional<BlockId>, List<Call>> byCallee =
        analysis.calls().callsFrom(path.get(path.size() - 1)).stream()
            .collect(Collectors.groupingBy(Call::callee, LinkedHashMap::new, Collectors.toList()));
    for (List<Call> calls : byCallee.values()) {
      BlockId callee = calls.get(0).callee().orElse(null);
      List<String> notes = frequency(calls);
      boolean descend = false;
      if (callee == null) {
        notes.add("chosen at run time: may be one that is listed as never called");
      } else if (path.contains(callee)) {
        notes.add("recursion");
      } else if (analysis.program().cpu().integralBlocks().contains(callee)) {
        notes.add("integral");
      } else if (analysis.program().block(callee).isEmpty()) {
        notes.add("missing");
      } else if (!analysis.calls().callsFrom(callee).isEmpty()) {
        descend = shown.add(callee);
        notes.addAll(descend ? List.of() : List.of("see above"));
      }
      rows.add(new Row(path.size(), Optional.ofNullable(callee), List.copyOf(notes)));
      if (descend) {
        descend(Stream.concat(path.stream(), Stream.of(callee)).toList());
      }
    }
  }

  private static List<String> frequency(List<Call> calls) {
    List<String> notes = new ArrayList<>();
    if (calls.size() > 1) {
      notes.add(calls.size() + " calls");
    }
    if (calls.stream().allMatch(Call::conditional)) {
      notes.add("conditional");
    }
    return notes;
  }
}
