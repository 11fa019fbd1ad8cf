package org.s5workbench.analysis.code;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.code.Storage;

/**
 * Which steps of a block may follow each other. A step whose target is not known before it runs
 * {@link #goesAnywhere}: every step of the block may follow it.
 */
public final class ControlFlow {
  public static final int NOWHERE = -1;

  private final List<Step> steps;
  private final int[] targets;
  private final BitSet anywhere = new BitSet();
  private final BitSet targeted = new BitSet();
  private final BitSet reachable;
  private final BitSet certain = new BitSet();
  private final boolean runsRawWords;

  ControlFlow(List<Step> steps) {
    this.steps = steps;
    int[] addresses = steps.stream().mapToInt(Step::address).toArray();
    targets =
        steps.stream()
            .mapToInt(
                step ->
                    step.isJump()
                        ? Math.max(NOWHERE, Arrays.binarySearch(addresses, step.jumpAddress()))
                        : NOWHERE)
            .toArray();
    for (Step step : steps) {
      boolean lost = step.isJump() && (step.indexed() || target(step) == NOWHERE);
      anywhere.set(step.index(), lost || step.footprint().writes(Storage.SAC));
      if (target(step) != NOWHERE) {
        targeted.set(target(step));
      }
    }
    reachable = steps.isEmpty() ? new BitSet() : from(0);
    runsRawWords = reachable.stream().anyMatch(index -> steps.get(index).isRaw());
    int skippedUpTo = 0;
    for (Step step : steps) {
      if (isReachable(step)) {
        certain.set(step.index(), step.index() >= skippedUpTo);
        boolean leaves = step.is(Action.BLOCK_END_IF) || step.is(Action.BLOCK_END_NOW);
        int next = leaves || goesAnywhere(step) ? steps.size() : target(step);
        skippedUpTo = Math.max(skippedUpTo, next);
      }
    }
  }

  /** The index of the step that a jump names, or {@link #NOWHERE}. */
  public int target(Step step) {
    return targets[step.index()];
  }

  /** Whether a jump names the step. */
  public boolean isTarget(Step step) {
    return targeted.get(step.index());
  }

  public boolean isReachable(Step step) {
    return reachable.get(step.index());
  }

  /** Whether every call of the block executes the step. */
  public boolean isCertain(Step step) {
    return certain.get(step.index());
  }

  public boolean runsRawWords() {
    return runsRawWords;
  }

  /** The indexes of the step and of all that may follow it in one call of the block. */
  public BitSet after(Step step) {
    return from(step.index());
  }

  /** The indexes of the steps that may run next. A call counts as one step. */
  public int[] successors(Step step) {
    if (goesAnywhere(step)) {
      return IntStream.range(0, steps.size()).toArray();
    }
    if (step.is(Action.BLOCK_END) || step.is(Action.BLOCK_END_NOW)) {
      return new int[0];
    }
    int next = step.index() + 1;
    if (step.is(Action.JUMP) || step.is(Action.JUMP_RELATIVE) || next == steps.size()) {
      return step.isJump() ? new int[] {target(step)} : new int[0];
    }
    return step.isJump() ? new int[] {next, target(step)} : new int[] {next};
  }

  /**
   * Whether it is a computed jump, a jump behind DO, a jump that meets no statement of the block,
   * or a step that is {@link Step#isOpaque}.
   */
  public boolean goesAnywhere(Step step) {
    return anywhere.get(step.index());
  }

  private BitSet from(int start) {
    var seen = new BitSet();
    var open = new ArrayDeque<Integer>(List.of(start));
    seen.set(start);
    while (!open.isEmpty()) {
      Step step = steps.get(open.pop());
      if (goesAnywhere(step)) {
        seen.set(0, steps.size());
        break;
      }
      for (int next : successors(step)) {
        if (!seen.get(next)) {
          seen.set(next);
          open.push(next);
        }
      }
    }
    return seen;
  }
}
