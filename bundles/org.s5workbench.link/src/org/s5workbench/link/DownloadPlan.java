package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;

/** What a choice of blocks does to a PLC, in the words that are put to the user. */
public final class DownloadPlan {
  private static final int MOST_LINES = 12;

  private final DownloadCheck check;
  private final List<BinaryBlock> steps;
  private final boolean cpuConfirmed;
  private final List<String> refusals;
  private final List<String> warnings;

  DownloadPlan(
      DownloadCheck check,
      List<BinaryBlock> steps,
      boolean cpuConfirmed,
      List<String> refusals,
      List<String> warnings) {
    this.check = check;
    this.steps = steps;
    this.cpuConfirmed = cpuConfirmed;
    this.refusals = List.copyOf(refusals);
    this.warnings = List.copyOf(warnings);
  }

  /** In the order in which they are written. */
  public List<BinaryBlock> steps() {
    return steps;
  }

  public boolean isRefused() {
    return !refusals.isEmpty();
  }

  /** What would stop the CPU, or cannot go into it. */
  public List<String> refusals() {
    if (refusals.size() <= MOST_LINES) {
      return refusals;
    }
    List<String> first = new ArrayList<>(refusals.subList(0, MOST_LINES - 1));
    first.add("There are " + (refusals.size() - first.size()) + " more reasons.");
    return first;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** A line each for the blocks that are replaced, that are added, and that only the PLC has. */
  public List<String> changes() {
    List<String> lines = new ArrayList<>();
    List<BlockId> added = new ArrayList<>(ids());
    added.removeAll(replaced());
    add("Replaced in the PLC: ", replaced(), lines);
    add("Added to the PLC: ", added, lines);
    add("Only in the PLC, and left as they are: ", check.onlyInPlc(), lines);
    return lines;
  }

  private static void add(String heading, List<BlockId> ids, List<String> lines) {
    if (!ids.isEmpty()) {
      lines.add(heading + names(ids));
    }
  }

  /**
   * Reads the PLC again after the user has agreed, and fails unless that agreement still holds.
   *
   * @param progress told of each block before it is read; it may throw to cancel
   */
  public DownloadPlan renewed(Programmer programmer, Consumer<BlockId> progress)
      throws LinkException {
    DownloadPlan now = check.again(programmer, progress).plan(ids(), cpuConfirmed);
    if (now.plc().mode() != plc().mode()
        || !now.plc().parameters().cpu().equals(plc().parameters().cpu())
        || !now.replaced().equals(replaced())) {
      throw new LinkException(
          programmer.name()
              + ": the PLC's mode or program has changed meanwhile, so nothing was written. Start the download anew.");
    }
    for (String reason : now.refusals) {
      if (!refusals.contains(reason)) {
        throw new LinkException(programmer.name() + ": nothing was written. " + reason);
      }
    }
    return now;
  }

  PlcState plc() {
    return check.plc();
  }

  List<BlockId> replaced() {
    return ids().stream().filter(id -> plc().program().block(id).isPresent()).toList();
  }

  private List<BlockId> ids() {
    return steps.stream().map(BinaryBlock::id).sorted().toList();
  }

  /** As in "OB 1, FB 10". */
  public static String names(Collection<BlockId> ids) {
    return ids.stream().map(BlockId::toString).collect(Collectors.joining(", "));
  }
}
