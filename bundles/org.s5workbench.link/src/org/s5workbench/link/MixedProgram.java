package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.references.CallStructure;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.analysis.warnings.Warning;
import org.s5workbench.project.ParameterBlock;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Problem;
import org.s5workbench.step5.code.Access;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.StlCompiler;

/**
 * The program in a CPU while some of its blocks are the project's. It is checked as any other
 * program is: the CPU's blocks are listed, and assembled together with the project's.
 */
final class MixedProgram {

  /**
   * @param running in the blocks that the system program leads to
   * @param dormant in those that nothing calls
   */
  record Hazards(List<Hazard> running, List<Hazard> dormant) {
    /** A CPU that runs with a fault may never reach it, so only those count that are new. */
    Hazards beyond(Hazards before) {
      List<Hazard> all = Stream.concat(before.running.stream(), before.dormant.stream()).toList();
      return new Hazards(without(running, before.running), without(dormant, all));
    }

    List<Hazard> stopping() {
      return running.stream().filter(Hazard::stops).toList();
    }

    private static List<Hazard> without(List<Hazard> hazards, List<Hazard> known) {
      return hazards.stream().filter(one -> known.stream().noneMatch(one::isLike)).toList();
    }
  }

  private final Program project;
  private final SortedMap<BlockId, Source> held;
  private final Map<BlockId, Source> offered = new HashMap<>();
  private final StlCompiler compiler = new StlCompiler();
  private final StlCompiler compilerOfSoundBlocks = new StlCompiler();

  /** Warnings that a block has in its own program, and that say nothing about a download. */
  private final Set<Problem> remarks = new HashSet<>();

  private final Hazards atFirst;

  /**
   * @param project compiled for the connected CPU
   */
  MixedProgram(Program project, Collection<BinaryBlock> inCpu) {
    this.project = project;
    project.blocks().forEach(block -> offered.put(block.id(), PlcListings.alone(block)));
    held = PlcListings.of(inCpu.stream().map(this::withProjectsNames).toList(), project.text());
    Stream.concat(project.problems().stream(), compile(Set.of()).problems().stream())
        .filter(problem -> !problem.isError() && problem.code() == Problem.Code.OTHER)
        .forEach(remarks::add);
    atFirst = hazards(Set.of());
  }

  /** What is newly wrong once these blocks are the project's. */
  Hazards with(Set<BlockId> written) {
    return hazards(written).beyond(atFirst);
  }

  /**
   * The assembler matches parameters by name, and a CPU by position. So a name that has only been
   * changed is no difference, but one that has moved to another position is.
   */
  private BinaryBlock withProjectsNames(BinaryBlock old) {
    Optional<FunctionHead> before = FunctionHead.of(old, project.text().codePage());
    Optional<CompiledBlock> ours = project.block(old.id());
    Optional<FunctionHead> after = ours.flatMap(CompiledBlock::head);
    if (before.isEmpty() || after.isEmpty()) {
      return old;
    }
    FunctionHead renamed =
        isRenaming(before.get().parameters(), after.get().parameters())
            ? after.get()
            : new FunctionHead(after.get().name(), List.of());
    int[] body = old.body();
    // The first word is the jump over the head.
    System.arraycopy(ours.get().binary().body(), 1, body, 1, renamed.length() - 1);
    return new BinaryBlock(old.id(), old.typeByte(), old.identifier(), body);
  }

  private static boolean isRenaming(
      List<FunctionHead.Parameter> before, List<FunctionHead.Parameter> after) {
    List<String> names = before.stream().map(FunctionHead.Parameter::name).toList();
    return before.size() == after.size()
        && IntStream.range(0, after.size())
            .allMatch(
                i ->
                    before.get(i).type().equals(after.get(i).type())
                        && (names.get(i).equals(after.get(i).name())
                            || !names.contains(after.get(i).name())));
  }

  private Program compile(Set<BlockId> written) {
    SortedMap<BlockId, Source> sources = new TreeMap<>(held);
    written.forEach(id -> sources.put(id, offered.get(id)));
    return PlcListings.compile(sources.values(), project.text(), compiler);
  }

  private Hazards hazards(Set<BlockId> written) {
    Program program = compile(written);
    Analysis analysis = Analysis.of(program);
    List<Hazard> all = new ArrayList<>();
    Stream.of(
            program.problems().stream()
                .filter(problem -> problem.code() != Problem.Code.MISSING_BLOCK)
                .filter(problem -> !remarks.contains(problem)),
            shortDataBlocks(analysis).stream(),
            ParameterBlock.of(program).stream().flatMap(block -> block.problems().stream()))
        .flatMap(problems -> problems)
        .forEach(problem -> hazard(problem, analysis).ifPresent(all::add));
    all.addAll(missingBlocks(analysis));
    all.addAll(recursions(analysis));
    Set<BlockId> dormant = dormant(analysis);
    Map<Boolean, List<Hazard>> split =
        all.stream().collect(Collectors.partitioningBy(one -> dormant.contains(one.block())));
    return new Hazards(split.get(false), split.get(true));
  }

  static Optional<Hazard> hazard(Problem problem, Analysis analysis) {
    String message =
        problem.code() == Problem.Code.OUTDATED_CALL
            ? "the call does not fit its function block (" + problem.message() + ")"
            : problem.message();
    return analysis
        .blockAt(problem.file(), problem.line())
        .map(block -> new Hazard(block.id(), problem.file() + ":" + problem.line(), message, true));
  }

  /** The analysis says nothing about a program with errors, so blocks with errors are left out. */
  private List<Problem> shortDataBlocks(Analysis whole) {
    Analysis analysis = whole;
    if (whole.program().hasErrors()) {
      Set<CompiledBlock> faulty =
          whole.program().problems().stream()
              .filter(Problem::isError)
              .flatMap(problem -> whole.blockAt(problem.file(), problem.line()).stream())
              .collect(Collectors.toSet());
      List<Source> sound =
          whole.program().blocks().stream()
              .filter(block -> !faulty.contains(block))
              .map(CompiledBlock::source)
              .toList();
      analysis = Analysis.of(PlcListings.compile(sound, project.text(), compilerOfSoundBlocks));
    }
    return analysis.warnings(Set.of(Warning.DATA_BEYOND_BLOCK), Set.of());
  }

  /** By the references, since these also have the blocks that are passed as parameters. */
  private List<Hazard> missingBlocks(Analysis analysis) {
    Set<BlockId> present = new HashSet<>(project.cpu().integralBlocks());
    analysis.program().blocks().forEach(block -> present.add(block.id()));
    analysis.references().stream()
        .filter(reference -> reference.accesses().contains(Access.CREATE))
        .forEach(reference -> blockOf(reference).ifPresent(present::add));
    Map<List<BlockId>, Hazard> hazards = new LinkedHashMap<>();
    for (Reference reference : analysis.references()) {
      BlockId user = reference.site().block();
      blockOf(reference)
          .filter(used -> !present.contains(used) && !reference.accesses().isEmpty())
          .ifPresent(
              used ->
                  hazards.putIfAbsent(
                      List.of(user, used),
                      new Hazard(
                          user,
                          reference.site().place().toString(),
                          "it uses " + used + ", which the PLC would lack",
                          used.type().isData() || project.cpu().stopsAtMissingBlock())));
    }
    return List.copyOf(hazards.values());
  }

  private static Optional<BlockId> blockOf(Reference reference) {
    return reference.operand().flatMap(Operand::block);
  }

  private static List<Hazard> recursions(Analysis analysis) {
    return analysis.calls().recursive().stream()
        .flatMap(id -> analysis.program().block(id).stream())
        .map(
            block ->
                new Hazard(
                    block.id(),
                    block.source().name() + ":" + block.lineRange().first(),
                    "it calls itself, directly or through other blocks",
                    true))
        .toList();
  }

  /** None if a block that runs chooses its callee at run time. */
  private static Set<BlockId> dormant(Analysis analysis) {
    CallStructure calls = analysis.calls();
    Set<BlockId> uncalled = Set.copyOf(calls.uncalled());
    boolean anyMayRun =
        analysis.program().blocks().stream()
            .filter(block -> !uncalled.contains(block.id()))
            .flatMap(block -> calls.callsFrom(block.id()).stream())
            .anyMatch(call -> call.callee().isEmpty());
    return anyMayRun ? Set.of() : uncalled;
  }
}
