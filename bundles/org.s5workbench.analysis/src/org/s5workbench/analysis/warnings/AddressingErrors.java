package org.s5workbench.analysis.warnings;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;

/** Finds the first use of each input and output byte that lies outside the process image. */
public final class AddressingErrors {
  private static final int IMAGE_BYTES = 128;
  private static final BlockId ERROR_HANDLER = new BlockId(BlockType.OB, 25);
  private static final BlockId MORE_IMAGES = new BlockId(BlockType.OB, 126);

  private final Analysis analysis;
  private final Set<BlockId> running;

  /** By identity, since two blocks may have equal steps. */
  private final Set<Step> unmonitored = Collections.newSetFromMap(new IdentityHashMap<>());

  AddressingErrors(Analysis analysis) {
    this.analysis = analysis;
    running = analysis.calls().reach(analysis.calls().roots());
  }

  /** The bytes of I or Q that a reference needs. A transfer to P writes the output image too. */
  public static IntStream bytes(Reference reference, Area space) {
    return reference.operand().stream()
        .map(Extent::of)
        .filter(
            extent ->
                extent.space() == space && !reference.accesses().isEmpty()
                    || extent.space() == Area.PY && space == Area.Q && isSureWrite(reference))
        .flatMapToInt(Extent::bytes)
        .filter(address -> address < IMAGE_BYTES);
  }

  private static boolean isSureWrite(Reference reference) {
    return reference.writes() && !reference.reads();
  }

  void check(Environment.ProcessImage image, Findings findings) {
    boolean definesImages =
        running.contains(MORE_IMAGES)
            && analysis.program().cpu().integralBlocks().contains(MORE_IMAGES);
    if (running.contains(ERROR_HANDLER)
        || definesImages
        || !running.stream().allMatch(this::endsMonitored)) {
      return;
    }
    CallStructure calls = analysis.calls();
    Set<BlockId> shielded =
        calls.reach(
            calls
                .all()
                .filter(call -> isUnmonitored(call.site()))
                .flatMap(call -> call.callee().stream())
                .toList());
    List<Reference> monitored =
        analysis.references().stream()
            .filter(found -> running.contains(found.site().block()) && found.site().isReachable())
            .filter(
                found -> !shielded.contains(found.site().block()) && !isUnmonitored(found.site()))
            .toList();
    report(monitored, Area.I, image, findings);
    report(monitored, Area.Q, image, findings);
  }

  private boolean isUnmonitored(Site site) {
    return unmonitored.contains(site.step());
  }

  /** Notes the steps between IAE and RAE. Without its RAE, an IAE may hold anywhere. */
  private boolean endsMonitored(BlockId id) {
    boolean off = false;
    for (Step step :
        analysis.program().block(id).map(block -> BlockCode.of(block).steps()).orElse(List.of())) {
      off =
          step.is(Action.DISABLE_ADDRESSING_ERROR)
              || off && !step.is(Action.ENABLE_ADDRESSING_ERROR);
      if (off) {
        unmonitored.add(step);
      }
    }
    return !off;
  }

  private static void report(
      List<Reference> references, Area space, Environment.ProcessImage image, Findings findings) {
    Set<Integer> settled = new HashSet<>(space == Area.I ? image.inputs() : image.outputs());
    for (Reference reference : references) {
      Site site = reference.site();
      for (int address : bytes(reference, space).toArray()) {
        if (settled.add(address)) {
          String name =
              Operand.of(space == Area.I ? Area.IB : Area.QB, address).format(site.mnemonics());
          findings.add(
              site,
              "%s stops the CPU with an addressing error (ADF): %s %s",
              findings.name(reference.operand().orElseThrow(), site),
              image.fromDb1() ? "DB 1 does not list" : "the rack has no module for",
              name);
        }
      }
    }
  }
}
