package org.s5workbench.project;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;

/** Chooses a CPU for a program whose file does not name one. */
final class CpuProposal {
  static final CpuProfile USUAL = CpuProfile.CPU_948;

  private static final List<CpuProfile> LARGE_FIRST =
      List.of(
          USUAL,
          CpuProfile.CPU_928B,
          CpuProfile.CPU_945,
          CpuProfile.CPU_944,
          CpuProfile.CPU_95U,
          CpuProfile.CPU_928,
          CpuProfile.CPU_110S);
  private static final List<CpuProfile> WITH_INTEGRAL_FUNCTIONS =
      List.of(CpuProfile.CPU_95U, CpuProfile.CPU_944, CpuProfile.CPU_945);

  private static final Comparator<Program> BEST_FIRST =
      Comparator.comparingLong(CpuProposal::errors)
          .thenComparingLong(program -> -soundParameterBlocks(program))
          .thenComparingLong(CpuProposal::problems);

  private CpuProposal() {}

  /**
   * The text for the first CPU on which it has the fewest errors, whose DX 0 and DB 1 it has, and
   * on which it has the fewest warnings.
   */
  static ProgramText choose(Function<CpuProfile, ProgramText> textFor) {
    Program usual = checked(textFor.apply(USUAL));
    List<CpuProfile> candidates =
        holdsIntegralFunctions(usual)
            ? Stream.concat(WITH_INTEGRAL_FUNCTIONS.stream(), LARGE_FIRST.stream())
                .distinct()
                .toList()
            : LARGE_FIRST;
    Program best = null;
    for (CpuProfile cpu : candidates) {
      Program program = cpu == USUAL ? usual : checked(textFor.apply(cpu));
      if (best == null || BEST_FIRST.compare(program, best) < 0) {
        best = program;
      }
      if (!best.hasErrors() && problems(best) <= 0) {
        break;
      }
    }
    return best.text();
  }

  private static Program checked(ProgramText text) {
    return new LoadedProgram(text, ProgramExtras.NONE, List.of(), true).compile();
  }

  /** The backup of a small CPU holds stubs of its integral function blocks. */
  private static boolean holdsIntegralFunctions(Program program) {
    return program.blocks().stream()
        .filter(block -> block.id().type().isFunction() && block.binary().hasForeignCode())
        .anyMatch(block -> CpuProfile.CPU_944.integralBlocks().contains(block.id()));
  }

  private static long soundParameterBlocks(Program program) {
    return ParameterBlock.of(program).stream()
        .flatMap(block -> block.decoded().stream())
        .filter(decoded -> decoded.faults().isEmpty())
        .count();
  }

  /** Those of the symbol table are the same on every CPU. */
  private static long problems(Program program) {
    return program.problems().size() - program.symbols().problems().size();
  }

  private static long errors(Program program) {
    return program.problems().stream().filter(Problem::isError).count();
  }
}
