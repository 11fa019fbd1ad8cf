package org.s5workbench.analysis.references;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.code.BlockRole;
import org.s5workbench.stl.Program;

/** Which block calls which. Immutable. */
public final class CallStructure {
  private static final BlockId CYCLE = new BlockId(BlockType.OB, 1);

  private static final int LAST_SYSTEM_OB = 39;
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final SortedMap<BlockId, List<Call>> byCaller;
  private final Map<BlockId, Set<BlockId>> callees = new HashMap<>();
  private final Optional<BlockId> cycle;
  private final List<BlockId> roots;

  public CallStructure(Program program) {
    byCaller = Calls.byCaller(program);
    cycle =
        Stream.concat(Stream.of(CYCLE), BlockRole.CYCLE.blocksOn(program.cpu()).stream())
            .filter(byCaller::containsKey)
            .findFirst();
    roots =
        byCaller.keySet().stream()
            .filter(
                id ->
                    id.type() == BlockType.OB && id.number() <= LAST_SYSTEM_OB
                        || cycle.equals(Optional.of(id)))
            .toList();
    byCaller.forEach(
        (id, calls) ->
            callees.put(
                id,
                calls.stream()
                    .filter(call -> call.site().isReachable())
                    .flatMap(call -> call.callee().stream())
                    .collect(Collectors.toCollection(TreeSet::new))));
  }

  /** The blocks that the system program calls. */
  public List<BlockId> roots() {
    return roots;
  }

  /** In the order of the statements. */
  public List<Call> callsFrom(BlockId caller) {
    return byCaller.getOrDefault(caller, List.of());
  }

  /**
   * The most blocks that are nested while this one runs, itself included.
   *
   * @return empty if recursion leaves it without a limit
   */
  public OptionalInt depth(BlockId block) {
    int depth = depth(block, new HashMap<>());
    return depth == UNLIMITED ? OptionalInt.empty() : OptionalInt.of(depth);
  }

  /** A block counts as unlimited while its callees are looked at, which is how recursion shows. */
  private int depth(BlockId block, Map<BlockId, Integer> known) {
    Integer found = known.putIfAbsent(block, UNLIMITED);
    if (found != null) {
      return found;
    }
    int deepest = 0;
    for (BlockId callee : callees.getOrDefault(block, Set.of())) {
      deepest = Math.max(deepest, depth(callee, known));
    }
    known.put(block, deepest == UNLIMITED ? UNLIMITED : deepest + 1);
    return known.get(block);
  }

  /** The blocks that may call themselves, directly or through others. */
  public List<BlockId> recursive() {
    List<BlockId> ids = List.copyOf(byCaller.keySet());
    List<BitSet> reached = ids.stream().map(id -> indexes(callees.get(id), ids)).toList();
    // Warshall's transitive closure.
    for (int via = 0; via < ids.size(); via++) {
      for (BitSet from : reached) {
        if (from.get(via)) {
          from.or(reached.get(via));
        }
      }
    }
    return IntStream.range(0, ids.size())
        .filter(i -> reached.get(i).get(i))
        .mapToObj(ids::get)
        .toList();
  }

  private static BitSet indexes(Set<BlockId> some, List<BlockId> sorted) {
    var indexes = new BitSet();
    some.stream()
        .mapToInt(id -> Collections.binarySearch(sorted, id))
        .filter(i -> i >= 0)
        .forEach(indexes::set);
    return indexes;
  }

  /** The logic blocks that no root leads to. A call with an unknown callee may still reach them. */
  public List<BlockId> uncalled() {
    Set<BlockId> called = reach(roots);
    return byCaller.keySet().stream().filter(id -> !called.contains(id)).toList();
  }

  public Stream<Call> all() {
    return byCaller.values().stream().flatMap(List::stream);
  }

  public Set<BlockId> logicBlocks() {
    return byCaller.keySet();
  }

  public Optional<BlockId> cycle() {
    return cycle;
  }

  /** These blocks and all that they lead to. */
  public Set<BlockId> reach(Collection<BlockId> from) {
    return closure(from, id -> callees.getOrDefault(id, Set.of()).stream());
  }

  /** These blocks and all that they call whenever they run. */
  public Set<BlockId> reachAlways(Collection<BlockId> from) {
    return closure(
        from,
        id ->
            callsFrom(id).stream()
                .filter(call -> !call.conditional())
                .flatMap(call -> call.callee().stream()));
  }

  private static Set<BlockId> closure(
      Collection<BlockId> from, Function<BlockId, Stream<BlockId>> next) {
    Set<BlockId> seen = new HashSet<>(from);
    var open = new ArrayDeque<>(from);
    while (!open.isEmpty()) {
      next.apply(open.pop()).filter(seen::add).forEach(open::push);
    }
    return seen;
  }
}
