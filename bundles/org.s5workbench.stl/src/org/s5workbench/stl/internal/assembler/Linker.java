package org.s5workbench.stl.internal.assembler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** Joins listings to a program, and finds the blocks that stand twice or are missing. */
public final class Linker {
  private final CpuProfile cpu;
  private final Map<BlockId, AssembledBlock> blocks = new HashMap<>();
  private final Set<BlockId> inLayer = new HashSet<>();
  private final List<Problem> outsideBlocks = new ArrayList<>();

  public Linker(CpuProfile cpu) {
    this.cpu = cpu;
  }

  public void startLayer() {
    inLayer.clear();
  }

  /** Tells whether a data block of the listing was left out, since it is defined already. */
  public boolean add(AssembledListing listing) {
    boolean repeatsData = false;
    outsideBlocks.addAll(listing.problems());
    for (AssembledBlock block : listing.blocks()) {
      BlockId id = block.id();
      if (inLayer.add(id)) {
        blocks.put(id, block);
        continue;
      }
      repeatsData |= id.type().isData();
      Problem first = blocks.get(id).place();
      var message =
          Message.of(
              "block-twice",
              "%s is already defined at %s:%d; each block is allowed once",
              id,
              first.file(),
              first.line());
      outsideBlocks.add(block.place().with(Problem.Severity.ERROR, message));
      block.problems().stream()
          .filter(problem -> problem.line() != block.place().line())
          .forEach(outsideBlocks::add);
    }
    return repeatsData;
  }

  public Collection<AssembledBlock> blocks() {
    return blocks.values();
  }

  public List<Problem> problems() {
    List<AssembledBlock.Use> uses =
        blocks().stream().flatMap(block -> block.uses().stream()).toList();
    Set<BlockId> present = new HashSet<>(blocks.keySet());
    present.addAll(cpu.integralBlocks());
    uses.stream()
        .filter(use -> use.action() == Action.GENERATE_DB || use.action() == Action.GENERATE_DX)
        .forEach(use -> present.add(use.block()));
    List<Problem> problems = new ArrayList<>(outsideBlocks);
    blocks().forEach(block -> problems.addAll(block.problems()));
    for (AssembledBlock.Use use : uses) {
      if (!present.contains(use.block())) {
        problems.add(
            use.place()
                .with(
                    Problem.Severity.WARNING,
                    Message.of(
                        "missing-block",
                        "%s is neither in the program nor built into the CPU",
                        use.block())));
      }
    }
    return WrongMnemonics.collapse(problems);
  }
}
