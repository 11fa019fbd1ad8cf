package org.s5workbench.analysis.code;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Operand;

/**
 * What a block gets from its callers.
 *
 * @param inherited the data block that is open when it starts
 * @param blocks the actual parameters that are blocks, by position
 */
public record CallContext(OpenBlocks inherited, Map<Integer, Set<BlockId>> blocks) {
  /** Of a block that the system program calls, or nothing does. */
  public static final CallContext UNKNOWN = new CallContext(OpenBlocks.UNKNOWN, Map.of());

  /** Of a block whose callers have not been looked at yet. */
  public static final CallContext NONE = new CallContext(OpenBlocks.NONE, Map.of());

  public static CallContext of(Step call, OpenBlocks inherited) {
    Map<Integer, Set<BlockId>> blocks = new HashMap<>();
    for (Step.Actual actual : call.actuals()) {
      actual
          .operand()
          .flatMap(Operand::block)
          .ifPresent(id -> blocks.put(actual.position(), Set.of(id)));
    }
    return new CallContext(inherited, blocks);
  }

  public CallContext plus(CallContext other) {
    Map<Integer, Set<BlockId>> all = new HashMap<>(blocks);
    other.blocks.forEach(
        (position, more) ->
            all.merge(
                position,
                more,
                (one, two) ->
                    Stream.concat(one.stream(), two.stream()).collect(Collectors.toSet())));
    return new CallContext(inherited.plus(other.inherited), all);
  }

  OpenBlocks dataBlocks(int position) {
    return blocks.containsKey(position)
        ? new OpenBlocks(
            blocks.get(position).stream().filter(id -> id.type().isData()).sorted().toList(), false)
        : OpenBlocks.UNKNOWN;
  }

  boolean passesLogicBlock(int position) {
    return blocks.getOrDefault(position, Set.of()).stream().anyMatch(id -> !id.type().isData());
  }
}
