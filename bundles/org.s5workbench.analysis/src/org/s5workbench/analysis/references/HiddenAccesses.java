package org.s5workbench.analysis.references;

import java.util.List;
import java.util.Set;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.code.Access;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.Storage;

/** The statements that reach memory without naming an operand. */
final class HiddenAccesses {
  static final Set<Access> READ = Set.of(Access.READ);
  static final Set<Access> WRITE = Set.of(Access.WRITE);
  static final Set<Access> BOTH = Set.of(Access.READ, Access.WRITE);

  /** Where integral blocks find their parameter fields and data. */
  static final List<Area> FIELDS = List.of(Area.F, Area.S, Area.D);

  /** Integral OBs that get an address in an accumulator, or work on the open data block. */
  private static final Set<Integer> ADDRESSING_OBS =
      Set.of(
          126, 150, 151, 170, 182, 183, 184, 190, 191, 192, 193, 202, 203, 204, 205, 230, 231, 232,
          233, 234, 235, 236, 237, 240, 241, 250, 251);

  private HiddenAccesses() {}

  /** What the step does to any memory; nothing for an ordinary one. */
  static Set<Access> of(Step step) {
    if (step.isOpaque()) {
      return Set.of(Access.READ, Access.WRITE, Access.CALL);
    }
    return to(Storage.MEMORY, step);
  }

  /** What the step does to global or page memory, in which the peripherals lie. */
  static Set<Access> global(Step step) {
    return step.isOpaque() ? Set.of() : to(Storage.BUS, step);
  }

  private static Set<Access> to(Storage storage, Step step) {
    Footprint footprint = step.footprint();
    if (footprint.reads(storage)) {
      return footprint.writes(storage) ? BOTH : READ;
    }
    return footprint.writes(storage) ? WRITE : Set.of();
  }

  /** Whether it is an integral block that works on {@link #FIELDS} besides its parameters. */
  static boolean usesFields(BlockId block, CpuProfile cpu) {
    if (!cpu.integralBlocks().contains(block)) {
      return false;
    }
    // The handling blocks take their areas as constants; OB 121 is the clock on the CPU 948 only.
    return block.type() == BlockType.FB
        ? block.number() >= 244 && block.number() <= 247 || block.number() <= 239
        : ADDRESSING_OBS.contains(block.number())
            || block.number() == 121 && cpu == CpuProfile.CPU_948;
  }
}
