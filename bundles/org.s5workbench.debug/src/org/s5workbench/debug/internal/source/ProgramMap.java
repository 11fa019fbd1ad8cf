package org.s5workbench.debug.internal.source;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.debug.internal.inspect.Values;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Place;
import org.s5workbench.sim.StopReport;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;
import org.s5workbench.stl.Symbols;

/** Relates the lines of a program's listings to its machine code. Thread-safe. */
public final class ProgramMap {
  /** The line of a statement, with the places at which the CPU begins to execute it. */
  public record StatementLine(int line, List<Place> places) {}

  /** One program, with what has been worked out about it so far. */
  private static final class Version {
    private final Program program;
    private final Map<BlockId, Optional<BlockMap>> blocks = new ConcurrentHashMap<>();
    private final Values values;
    private Map<BlockId, List<Reference>> references;
    private IoPoints io;

    Version(Program program) {
      this.program = program;
      values = new Values(Notation.of(program));
    }

    Optional<BlockMap> mapOf(BlockId id) {
      return blocks.computeIfAbsent(
          id,
          key ->
              program
                  .block(key)
                  .map(block -> new BlockMap(program, block, () -> referencesOf(key))));
    }

    synchronized IoPoints io() {
      if (io == null) {
        io =
            IoPoints.of(
                program,
                program.blocks().stream()
                    .flatMap(block -> referencesOf(block.id()).stream())
                    .toList());
      }
      return io;
    }

    private synchronized List<Reference> referencesOf(BlockId id) {
      if (references == null) {
        references =
            Analysis.of(program).references().stream()
                .collect(Collectors.groupingBy(reference -> reference.site().block()));
      }
      return references.getOrDefault(id, List.of());
    }
  }

  private record Stop(StopReport report, TransfersInStop transfers) {}

  private volatile Version version;
  private volatile Optional<Stop> stop = Optional.empty();
  private volatile Set<BlockId> foreign = Set.of();

  public ProgramMap(Program program) {
    follow(program);
  }

  /** Switches to this program, after it has been transferred to the CPU. */
  public void follow(Program program) {
    version = new Version(program);
  }

  public Program program() {
    return version.program;
  }

  public Mnemonics mnemonics() {
    return notation().mnemonics();
  }

  public Notation notation() {
    return values().notation();
  }

  public Values values() {
    return version.values;
  }

  /** The first call analyses the whole program. */
  public IoPoints io() {
    return version.io();
  }

  /** The listed blocks that the CPU lacks, or has with other code. */
  public Set<BlockId> foreign() {
    return foreign;
  }

  public TransfersInStop transfersAfter(StopReport report) {
    return stop.filter(it -> it.report().equals(report))
        .map(Stop::transfers)
        .orElse(TransfersInStop.NONE);
  }

  /**
   * On the simulator's thread, before {@link #follow}: a CPU that is in STOP has been given these
   * blocks.
   */
  public void noteTransfer(StopReport report, Collection<BlockId> blocks) {
    Map<BlockId, Optional<CompiledBlock>> earlier = new HashMap<>();
    blocks.forEach(id -> earlier.put(id, block(id)));
    stop = Optional.of(new Stop(report, transfersAfter(report).plus(earlier)));
  }

  public void forgetStop() {
    stop = Optional.empty();
  }

  public void setForeign(Set<BlockId> blocks) {
    foreign = blocks;
  }

  /** Empty for a block that has no listing, or is {@link #foreign}. */
  public Optional<BlockMap> of(BlockId id) {
    return foreign.contains(id) ? Optional.empty() : version.mapOf(id);
  }

  /** The same for the compiled listing. */
  public Optional<CompiledBlock> block(BlockId id) {
    return of(id).map(BlockMap::block);
  }

  /** As in {@code PB 3, line 7}, or by its address if it has no line. */
  public String name(Place place) {
    return block(place.block())
        .flatMap(block -> block.lineAt(place.offset()))
        .map(at -> place.block() + ", line " + at.line())
        .orElse(place.toString());
  }

  /** See {@link BlockMap#canHaltAt}; false in a block that has no listing. */
  public boolean canHaltAt(BlockId block, int address) {
    Optional<BlockMap> map = of(block);
    return map.isPresent() && map.get().canHaltAt(address);
  }

  public Optional<BlockMap> blockAt(Source source, int line) {
    return program().blocks().stream()
        .filter(block -> block.source().name().equals(source.name()))
        .filter(block -> line >= block.lineRange().first() && line <= block.lineRange().last())
        .findFirst()
        .flatMap(block -> version.mapOf(block.id()));
  }

  /** Where a breakpoint that is asked for on this line belongs; empty outside logic blocks. */
  public Optional<StatementLine> statementFor(Source source, int line) {
    return blockAt(source, line)
        .filter(map -> !map.block().binary().hasForeignCode())
        .flatMap(map -> map.stepFor(line).map(step -> lineOf(map, step)));
  }

  private static StatementLine lineOf(BlockMap map, Step step) {
    // A DO executes the next statement with itself, so the CPU begins that one at the DO.
    return new StatementLine(
        step.line().line(),
        Stream.concat(Stream.of(step.address()), map.indexingStatement(step.address()).stream())
            .map(address -> new Place(map.block().id(), address))
            .toList());
  }

  /** As in {@code DB 10 DW 3 -Speed}. */
  public String name(Variable variable) {
    return variable.dataBlock().map(block -> block + " ").orElse("") + name(variable.operand());
  }

  /** The operand with its symbol, as in {@code I 1.0 -Start}. */
  public String name(Operand operand) {
    return operand.format(mnemonics())
        + program().symbols().nameOf(operand).map(symbol -> " -" + symbol).orElse("");
  }

  public String comment(Operand operand) {
    return program().symbols().of(operand).map(Symbols.Entry::comment).orElse("");
  }

  /** The block with its symbol, or else with the name in its head. */
  public String name(BlockId id) {
    Optional<FunctionHead> head = block(id).flatMap(CompiledBlock::head);
    return head.isEmpty() || program().symbols().nameOf(id.operand()).isPresent()
        ? name(id.operand())
        : id + " " + head.get().name();
  }
}
