package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Problem;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.StlCompiler;

/** Checks a project's blocks against a CPU and the program in it, as they were read before. */
public final class DownloadCheck {
  /** A few garbled jobs may be chance. With more, the line is likely to garble a block too. */
  private static final int MOST_GARBLED_JOBS = 2;

  private final Program project;
  private final PlcState plc;
  private final CpuProfile cpu;
  private final MixedProgram mixed;

  /** What this CPU lacks, whatever its mode and its other blocks. */
  private final List<Hazard> misfits = new ArrayList<>();

  /**
   * @param project without errors
   */
  public DownloadCheck(Program project, PlcState plc) {
    this.project = project;
    this.plc = plc;
    cpu = plc.parameters().cpu().orElse(project.cpu());
    Program forCpu = new StlCompiler().compile(project.text().with(cpu));
    addErrorsOf(forCpu);
    // A WORD line is assembled unchecked, so what it means is seen only in the machine code.
    List<BinaryBlock> raw =
        project.blocks().stream()
            .filter(DownloadCheck::hasRawWords)
            .filter(block -> misfits.stream().noneMatch(known -> known.block().equals(block.id())))
            .map(CompiledBlock::binary)
            .toList();
    addErrorsOf(PlcListings.program(raw, forCpu.text()));
    mixed = new MixedProgram(forCpu, plc.program().blocks());
  }

  private void addErrorsOf(Program program) {
    Analysis analysis = Analysis.of(program);
    for (Problem problem : program.problems()) {
      MixedProgram.hazard(problem, analysis)
          .filter(misfit -> problem.isError() && misfits.stream().noneMatch(misfit::isLike))
          .ifPresent(misfits::add);
    }
  }

  private static boolean hasRawWords(CompiledBlock block) {
    return !block.id().type().isData()
        && block.lines().stream().anyMatch(line -> line.kind() == CodeLine.Kind.RAW);
  }

  public PlcState plc() {
    return plc;
  }

  /** Reads the PLC anew, since time has passed while the user was asked. */
  DownloadCheck again(Programmer programmer, Consumer<BlockId> progress) throws LinkException {
    return new DownloadCheck(project, plc.again(programmer, progress));
  }

  public DownloadPlan plan(Collection<BlockId> chosen, boolean cpuConfirmed) {
    return plan(chosen, cpuConfirmed, () -> {});
  }

  /**
   * This may take seconds for a large program.
   *
   * @param chosen blocks of the project
   * @param cpuConfirmed the user says that the PLC has the project's CPU; it counts only if the PLC
   *     does not tell
   * @param progress told now and then; it may throw to cancel
   */
  public synchronized DownloadPlan plan(
      Collection<BlockId> chosen, boolean cpuConfirmed, Runnable progress) {
    progress.run();
    Set<BlockId> ids = new TreeSet<>(chosen);
    List<BinaryBlock> blocks =
        ids.stream()
            .map(id -> As511.withTypeBits(project.block(id).orElseThrow().binary(), 0))
            .toList();
    List<String> refusals = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    checkCpu(ids, cpuConfirmed, refusals, warnings);
    checkMemory(blocks, refusals, warnings);
    checkLine(refusals, warnings);
    StepOrder order = StepOrder.usual(blocks, plc.program());
    if (misfits.stream().noneMatch(misfit -> ids.contains(misfit.block()))) {
      order = checkProgram(order, refusals, warnings, progress);
    }
    addCautions(blocks, warnings);
    return new DownloadPlan(this, order.steps(), cpuConfirmed, refusals, warnings);
  }

  private void checkCpu(
      Set<BlockId> ids, boolean confirmed, List<String> refusals, List<String> warnings) {
    SystemParameters parameters = plc.parameters();
    if (parameters.cpu().isEmpty()) {
      (confirmed ? warnings : refusals)
          .add(
              "The PLC does not tell which CPU it has. The blocks were checked for the project's %s%s."
                  .formatted(cpu.title(), confirmed ? "" : "; confirm that this is right"));
    } else if (parameters.tellsOnlyFamily()) {
      warnings.add(
          "The PLC tells only its family. The blocks were checked for the %s; a smaller CPU has fewer operations."
              .formatted(cpu.title()));
    }
    if (cpu != project.cpu()) {
      warnings.add(
          "The program is set for the %s, but the PLC is taken for the %s."
              .formatted(project.cpu().title(), cpu.title()));
    }
    misfits.stream()
        .filter(misfit -> ids.contains(misfit.block()))
        .forEach(misfit -> refusals.add(misfit + "."));
    ids.stream()
        .map(BlockId::type)
        .distinct()
        .filter(type -> !parameters.has(type) && cpu.programmable(type).isPresent())
        .forEach(type -> refusals.add("The CPU has no " + type + " blocks."));
  }

  /**
   * A CPU puts each block behind the last, and frees the old one's room only when it compresses.
   */
  private void checkMemory(List<BinaryBlock> blocks, List<String> refusals, List<String> warnings) {
    int written = words(blocks.stream());
    int replaced = words(blocks.stream().flatMap(one -> plc.program().block(one.id()).stream()));
    Optional<Programmer.Room> room = plc.room();
    // Blocks in an EPROM take no room, so the CPU's own figure counts where it is lower.
    int used =
        Math.min(
            words(plc.program().blocks().stream()),
            room.map(known -> known.total() - known.free()).orElse(Integer.MAX_VALUE));
    int needed = Math.max(written, used - replaced + written);
    Optional<Integer> total = room.map(Programmer.Room::total).or(this::largestMemory);
    if (total.filter(words -> needed > words).isPresent()) {
      refusals.add(
          "The program would take %d words, and the CPU's memory has at most %d."
              .formatted(needed, total.get()));
    } else if (room.filter(known -> written > known.free()).isPresent()) {
      warnings.add(
          "The blocks take %d words, and only %d are free behind the CPU's last block. The CPU may refuse one until its memory is compressed."
              .formatted(written, room.get().free()));
    }
  }

  private Optional<Integer> largestMemory() {
    return cpu.userMemoryWords().stream()
        .max(Integer::compare)
        .or(
            () ->
                Optional.of(plc.parameters().wordsFrom(0))
                    .filter(words -> words > 1 && plc.parameters().tellsBlockAddresses()));
  }

  private int words(Stream<BinaryBlock> blocks) {
    return blocks
        .filter(block -> !cpu.integralBlocks().contains(block.id()))
        .mapToInt(BinaryBlock::length)
        .sum();
  }

  /** A CPU whose mode is not known counts as running. */
  private StepOrder checkProgram(
      StepOrder usual, List<String> refusals, List<String> warnings, Runnable progress) {
    MixedProgram.Hazards atEnd =
        mixed.with(usual.steps().stream().map(BinaryBlock::id).collect(Collectors.toSet()));
    boolean stopped = plc.mode() == PlcMode.STOP;
    for (Hazard hazard : atEnd.running()) {
      if (!hazard.stops()) {
        warnings.add(hazard + "; the CPU passes over the call.");
      } else if (stopped) {
        warnings.add(hazard + ". Mend this before the CPU is started.");
      } else {
        refusals.add(hazard + ".");
      }
    }
    atEnd.dormant().forEach(hazard -> warnings.add(hazard + ". Nothing calls this block yet."));
    if (stopped || !atEnd.stopping().isEmpty()) {
      return usual;
    }
    StepOrder order = usual.checked(mixed, plc.program(), progress);
    if (!order.obstacles().isEmpty()) {
      refusals.add(
          "Blocks go in one by one, and no order was found in which old and new ones fit together. Put the CPU in STOP first.");
      refusals.addAll(order.obstacles());
    }
    return order;
  }

  private void addCautions(List<BinaryBlock> blocks, List<String> warnings) {
    Upload held = plc.program();
    Predicate<BinaryBlock> isHeldData =
        block -> block.id().type().isData() && held.block(block.id()).isPresent();
    name(blocks, isHeldData, "Data blocks that lose their current values: %s.", warnings);
    name(
        blocks,
        isHeldData.and(block -> !held.readings().get(block.id()).unsure().isEmpty()),
        "The running program is writing into %s right now. That live data is overwritten, and will read back differently.",
        warnings);
    name(
        blocks,
        block -> StepOrder.isShortenedData(block, held),
        "Data blocks that get shorter: %s. Words that the program chooses at run time, or that a panel reads, were not checked.",
        warnings);
    name(
        blocks,
        block ->
            hasRawWords(project.block(block.id()).orElseThrow())
                && !cpu.integralBlocks().contains(block.id()),
        "Blocks with WORD lines, which cannot be checked fully: %s.",
        warnings);
  }

  /** No check can keep a garbled block from running, since only reading it back shows the fault. */
  private void checkLine(List<String> refusals, List<String> warnings) {
    if (plc.garbledJobs() > 0 && plc.mode() != PlcMode.STOP) {
      (plc.garbledJobs() > MOST_GARBLED_JOBS ? refusals : warnings)
          .add(
              "The line is noisy. If it garbles a block, the CPU runs that until it has been read back and written again. Put the CPU in STOP, or mend the line.");
    }
  }

  private static void name(
      List<BinaryBlock> blocks, Predicate<BinaryBlock> which, String sentence, List<String> lines) {
    List<BlockId> ids = blocks.stream().filter(which).map(BinaryBlock::id).toList();
    if (!ids.isEmpty()) {
      lines.add(sentence.formatted(DownloadPlan.names(ids)));
    }
  }

  /** The blocks that stay in the CPU and run on, though the project knows nothing of them. */
  List<BlockId> onlyInPlc() {
    return plc.program().blocks().stream()
        .map(BinaryBlock::id)
        .filter(id -> project.block(id).isEmpty() && !cpu.integralBlocks().contains(id))
        .toList();
  }
}
