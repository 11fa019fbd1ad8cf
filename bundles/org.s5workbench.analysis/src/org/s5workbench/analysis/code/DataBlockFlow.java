package org.s5workbench.analysis.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Storage;

/**
 * For each step of a block, the steps that may have opened the data block that it sees. A call
 * changes nothing, since the CPU opens the caller's block again on return.
 */
public final class DataBlockFlow {
  /** Stands for the block that the caller had open. */
  private static final int CALLER = -1;

  /** So many openers are told apart, which bounds the work for each step. */
  private static final int MOST = 100;

  /** Stands for more than that. */
  private static final Set<Integer> ANY = Set.of(CALLER, Integer.MAX_VALUE);

  private static final Operand SHIFT_WINDOW = Operand.of(Area.OB, 180);

  /**
   * What a set of openers comes to, whoever calls the block.
   *
   * @param formals the steps among them that open or call a block parameter
   */
  private record Origin(OpenBlocks own, boolean inherits, List<Integer> formals) {}

  private final List<Step> steps;
  private final List<Set<Integer>> reaching;
  private final List<Origin> origins;

  DataBlockFlow(List<Step> steps, ControlFlow flow) {
    this.steps = steps;
    // One more place stands between the steps that go anywhere and all steps.
    reaching = new ArrayList<>(Collections.nCopies(steps.size() + 1, Set.of()));
    spread(flow);
    Map<Set<Integer>, Origin> known = new IdentityHashMap<>();
    known.put(ANY, anyOrigin());
    origins =
        reaching.stream()
            .map(set -> known.computeIfAbsent(set, it -> origin(it, known.get(ANY))))
            .toList();
  }

  private void spread(ControlFlow flow) {
    int anywhere = steps.size();
    // A doubtful opener is traced back to those before it, which is too much work with very many.
    boolean tangled = steps.stream().filter(DataBlockFlow::mayOpen).count() > MOST;
    boolean anywhereIsReached =
        steps.stream().anyMatch(step -> flow.goesAnywhere(step) && flow.isReachable(step));
    reaching.set(0, Set.of(CALLER));
    // Steps that nothing reaches are followed too, so that they show the block opened above them.
    var open = new BitSet();
    open.set(0, steps.size());
    for (int index = open.nextSetBit(0); index >= 0; index = open.nextSetBit(0)) {
      open.clear(index);
      Set<Integer> after =
          index < anywhere ? after(steps.get(index), tangled) : reaching.get(index);
      boolean reached = index < anywhere ? flow.isReachable(steps.get(index)) : anywhereIsReached;
      for (int next : successors(index, flow)) {
        if ((next == anywhere || reached == flow.isReachable(steps.get(next)))
            && merge(next, after)) {
          open.set(next);
        }
      }
    }
  }

  private Set<Integer> after(Step step, boolean tangled) {
    if (mayOpen(step)) {
      return tangled ? ANY : Set.of(step.index());
    }
    return isOpen(step) ? Set.of(step.index()) : reaching.get(step.index());
  }

  private int[] successors(int index, ControlFlow flow) {
    if (index == steps.size()) {
      return IntStream.range(0, index).toArray();
    }
    Step step = steps.get(index);
    return flow.goesAnywhere(step) ? new int[] {steps.size()} : flow.successors(step);
  }

  private boolean merge(int index, Set<Integer> more) {
    Set<Integer> known = reaching.get(index);
    if (known == ANY || known == more || known.containsAll(more)) {
      return false;
    }
    Set<Integer> all =
        more == ANY || more.containsAll(known)
            ? more
            : Stream.concat(known.stream(), more.stream()).collect(Collectors.toSet());
    reaching.set(index, all.size() > MOST ? ANY : all);
    return true;
  }

  private static boolean mayOpen(Step step) {
    return step.footprint().writes(Storage.DBA) && !isOpen(step)
        || step.operand().filter(SHIFT_WINDOW::equals).isPresent();
  }

  /** Whether another data block may be open after the step than before it. */
  public static boolean mayChange(Step step) {
    return isOpen(step) || mayOpen(step);
  }

  private static boolean isOpen(Step step) {
    return step.is(Action.OPEN_DB) || step.is(Action.OPEN_DX);
  }

  /** Whether no two paths to the step differ in where they open the data block. */
  public boolean hasOne(Step step) {
    return reaching.get(step.index()).size() == 1;
  }

  /** Equal for steps that see the same data blocks in every context. */
  Object kindAt(Step step) {
    return origins.get(step.index());
  }

  /** The blocks that may be open before the step, if the callers are not known. */
  public OpenBlocks at(Step step) {
    return at(step, CallContext.UNKNOWN);
  }

  public OpenBlocks at(Step step, CallContext context) {
    Origin origin = origins.get(step.index());
    OpenBlocks open = origin.inherits ? origin.own.plus(context.inherited()) : origin.own;
    if (origin.formals.isEmpty()) {
      return open;
    }
    var seen = new HashSet<>(origin.formals);
    var rest = new ArrayDeque<>(origin.formals);
    while (!rest.isEmpty()) {
      int index = rest.pop();
      int position = steps.get(index).instruction().value();
      open = open.plus(context.dataBlocks(position));
      if (context.passesLogicBlock(position)) {
        Origin before = origins.get(index);
        open = open.plus(before.own).plus(before.inherits ? context.inherited() : OpenBlocks.NONE);
        before.formals.stream().filter(seen::add).forEach(rest::push);
      }
    }
    return open;
  }

  private Origin anyOrigin() {
    OpenBlocks all =
        steps.stream()
            .filter(DataBlockFlow::isOpen)
            .map(DataBlockFlow::opened)
            .reduce(OpenBlocks.UNKNOWN, OpenBlocks::plus);
    Set<Integer> positions = new HashSet<>();
    List<Integer> formals =
        steps.stream()
            .filter(step -> step.is(Action.PROCESS) && step.isFormal() && !step.indexed())
            .filter(step -> positions.add(step.instruction().value()))
            .map(Step::index)
            .toList();
    return new Origin(all, true, formals);
  }

  private static OpenBlocks opened(Step opener) {
    return opener.block().map(OpenBlocks::of).orElse(OpenBlocks.UNKNOWN);
  }

  private Origin origin(Set<Integer> openers, Origin any) {
    OpenBlocks own = openers.isEmpty() ? OpenBlocks.UNKNOWN : OpenBlocks.NONE;
    List<Integer> formals = new ArrayList<>();
    var seen = new HashSet<>(openers);
    var rest = new ArrayDeque<>(openers);
    while (!rest.isEmpty()) {
      int index = rest.pop();
      if (index == CALLER) {
        continue;
      }
      Step opener = steps.get(index);
      if (isOpen(opener)) {
        own = own.plus(opened(opener));
      } else if (opener.isFormal() && !opener.indexed()) {
        formals.add(index);
      } else if (reaching.get(index) == ANY) {
        return any;
      } else {
        own = own.plus(OpenBlocks.UNKNOWN);
        reaching.get(index).stream().filter(seen::add).forEach(rest::push);
      }
    }
    return new Origin(own, seen.contains(CALLER), formals);
  }
}
