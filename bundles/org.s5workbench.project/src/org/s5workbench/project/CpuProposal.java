package org.s5workbench.project;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.formats.ProgramExtras;
import org.s5workbench.parameters.ParameterCodec;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.ProgramText;
import org.s5workbench.stl.StlCompiler;

/** Chooses a CPU for a program whose file does not name one. */
final class CpuProposal {
  /** What these checks find is a matter of the program alone, so they are not run for each CPU. */
  private static final Set<Warning> ON_EVERY_CPU =
      EnumSet.complementOf(EnumSet.of(Warning.OUTSIDE_PROCESS_IMAGE));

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
    var compiler = new StlCompiler();
    ProgramText usual = textFor.apply(CpuProfile.USUAL);
    Program best = null;
    for (CpuProfile cpu : candidates(compiler.compile(usual))) {
      ProgramText text = cpu == usual.cpu() ? usual : textFor.apply(cpu);
      Program program =
          new LoadedProgram(text, ProgramExtras.NONE, List.of(), true)
              .without(ON_EVERY_CPU)
              .compile(compiler, source -> {});
      if (best == null || BEST_FIRST.compare(program, best) < 0) {
        best = program;
      }
      if (!best.hasErrors() && (problems(best) <= 0 || !mayFitAnotherBetter(best))) {
        break;
      }
    }
    return best.text();
  }

  /** A small CPU's backup holds stubs of its integral function blocks. The smallest comes first. */
  private static List<CpuProfile> candidates(Program program) {
    List<BlockId> stubs =
        program.blocks().stream()
            .filter(block -> block.id().type().isFunction() && block.binary().hasForeignCode())
            .map(CompiledBlock::id)
            .toList();
    Stream<CpuProfile> small =
        stubs.stream().anyMatch(CpuProposal::isIntegralSomewhere)
            ? Stream.of(CpuProfile.values())
                .filter(cpu -> cpu.integralBlocks().stream().anyMatch(id -> id.type().isFunction()))
                .sorted(Comparator.comparingInt(cpu -> cpu.integralBlocks().size()))
            : Stream.empty();
    return Stream.concat(small, CpuProfile.USUAL_FIRST.stream()).distinct().toList();
  }

  /** Each CPU that is tried costs a whole check, so none is tried that would only warn again. */
  private static boolean mayFitAnotherBetter(Program program) {
    long parameterBlocks =
        program.blocks().stream()
            .filter(
                block ->
                    Stream.of(CpuProfile.values())
                        .anyMatch(cpu -> ParameterCodec.of(cpu, block.id()).isPresent()))
            .count();
    return parameterBlocks > soundParameterBlocks(program)
        || program.problems().stream()
            .filter(problem -> !program.symbols().problems().contains(problem))
            .anyMatch(CpuProposal::dependsOnCpu);
  }

  private static boolean dependsOnCpu(Problem warning) {
    return warning.code() != Problem.Code.MISSING_BLOCK
        || BlockId.parse(warning.arguments().get(0))
            .filter(CpuProposal::isIntegralSomewhere)
            .isPresent();
  }

  private static boolean isIntegralSomewhere(BlockId id) {
    return Stream.of(CpuProfile.values()).anyMatch(cpu -> cpu.integralBlocks().contains(id));
  }

  private static long soundParameterBlocks(Program program) {
    return ParameterBlock.of(program).stream()
        .flatMap(block -> block.decoded().stream())
        .filter(decoded -> decoded.faults().isEmpty())
        .count();
  }

  /** The symbol table's problems are not counted, since they are the same on every CPU. */
  private static long problems(Program program) {
    return program.problems().size() - program.symbols().problems().size();
  }

  private static long errors(Program program) {
    return program.problems().stream().filter(Problem::isError).count();
  }
}
