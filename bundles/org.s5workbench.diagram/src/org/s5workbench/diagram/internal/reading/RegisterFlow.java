package org.s5workbench.diagram.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.ControlFlow;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.diagram.BlockLine;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;
import org.s5workbench.stl.CompiledBlock;

/**
 * What passes from statement to statement without showing in a diagram: open logic, the RLO, the
 * accumulators and the condition codes.
 */
public final class RegisterFlow {
  private static final Set<Storage> ACCUS = EnumSet.of(Storage.ACCU1, Storage.ACCU2);
  private static final Set<Storage> VALUES =
      EnumSet.of(Storage.ACCU1, Storage.ACCU2, Storage.CC1, Storage.CC0, Storage.OV, Storage.OS);

  private final List<BlockLine> statements;
  private final ControlFlow control;
  private final BitSet open = new BitSet();
  private final int[] depth;
  private final List<Set<Storage>> live;

  /** Takes all lines of a block without errors. */
  public RegisterFlow(CompiledBlock block, List<BlockLine> lines) {
    statements = lines.stream().filter(line -> !line.isActual()).toList();
    control = BlockCode.of(block).flow();
    depth = new int[statements.size()];
    live = new ArrayList<>(Collections.nCopies(statements.size(), Set.of()));
    boolean changed = true;
    while (changed) {
      changed = passForward() | passBackward();
    }
  }

  /** Whether a jump leads here, or a label stands here. */
  boolean isEntry(BlockLine s) {
    return control.isTarget(s.step()) || !s.label().isEmpty();
  }

  boolean isComputedJump(BlockLine s) {
    return control.goesAnywhere(s.step()) && !s.step().isOpaque();
  }

  /** Whether logic or a bracket may be open when it is reached. */
  public boolean isWithinLogic(BlockLine s) {
    return open.get(s.step().index()) || depth[s.step().index()] > 0;
  }

  /** Whether it, or a statement after it, works with accumulators or codes from before it. */
  public boolean needsValues(BlockLine s) {
    return !Collections.disjoint(live.get(s.step().index()), VALUES);
  }

  /** Whether it, or a statement after it, works with the RLO from before it. */
  public boolean needsRlo(BlockLine s) {
    return live.get(s.step().index()).contains(Storage.RLO);
  }

  /**
   * Whether a later statement works with accumulators or codes that these loads and calculations
   * set.
   */
  boolean leavesValues(List<BlockLine> rung) {
    List<BlockLine> acting = rung.stream().filter(s -> !s.isPadding() && !s.isActual()).toList();
    if (acting.isEmpty()) {
      return false;
    }
    Set<Storage> needed = liveAfter(acting.get(acting.size() - 1).step());
    needed.retainAll(VALUES);
    return acting.stream()
        .map(BlockLine::footprint)
        .filter(footprint -> footprint.writes(Storage.ACCU1) || footprint.writes(Storage.CC1))
        .anyMatch(footprint -> !Collections.disjoint(footprint.writes(), needed));
  }

  /** Whether ACCU 1 is still needed behind this transfer and those that follow it directly. */
  boolean usesStoredValue(BlockLine transfer) {
    return statements.subList(transfer.step().index(), statements.size()).stream()
        .filter(s -> !s.is(Action.TRANSFER) && !s.isPadding())
        .limit(1)
        .anyMatch(s -> live.get(s.step().index()).contains(Storage.ACCU1));
  }

  private boolean passForward() {
    boolean changed = false;
    for (int i = 0; i < statements.size(); i++) {
      BlockLine s = statements.get(i);
      boolean opens = leavesOpen(s, open.get(i));
      // The limit ends the search in a loop that opens a bracket each time round.
      int brackets =
          Math.min(Byte.SIZE, depth[i] + (s.opensBracket() ? 1 : s.is(Action.CLOSE) ? -1 : 0));
      for (int next : control.successors(s.step())) {
        // If an unknown operation opens logic, it is no jump.
        if (next == i + 1 || !s.step().isOpaque()) {
          changed |= opens && !open.get(next) || brackets > depth[next];
          open.set(next, opens || open.get(next));
          depth[next] = Math.max(depth[next], brackets);
        }
      }
    }
    return changed;
  }

  private static boolean leavesOpen(BlockLine s, boolean before) {
    if (s.has(Effect.LOGIC, Effect.COMPARISON) || s.step().isOpaque()) {
      return true;
    }
    boolean ends = s.usesRlo() || s.footprint().overwrites().contains(Storage.ERAB);
    return before && (!ends || s.is(Action.OR_GROUP));
  }

  private boolean passBackward() {
    boolean changed = false;
    for (int i = statements.size() - 1; i >= 0; i--) {
      Set<Storage> before = liveBefore(statements.get(i));
      changed |= !before.equals(live.set(i, before));
    }
    return changed;
  }

  private Set<Storage> liveBefore(BlockLine s) {
    if (s.step().isOpaque()) {
      return Footprint.UNKNOWN.reads();
    }
    Set<Storage> after = liveAfter(s.step());
    Set<Storage> before = s.footprint().liveBefore(after);
    // A scan or bracket reads the RLO only within open logic, which the forward pass follows.
    if (s.has(Effect.LOGIC) || s.has(Effect.NEW_CHAIN) && !after.contains(Storage.RLO)) {
      before.remove(Storage.RLO);
    }
    return before;
  }

  /** The special functions among the OBs take their arguments from the accumulators. */
  private Set<Storage> liveAfter(Step step) {
    Set<Storage> after = EnumSet.noneOf(Storage.class);
    Arrays.stream(control.successors(step)).mapToObj(live::get).forEach(after::addAll);
    if (step.isCall() && step.instruction().operation().area().equals(Optional.of(Area.OB))) {
      after.addAll(ACCUS);
    }
    return after;
  }
}
