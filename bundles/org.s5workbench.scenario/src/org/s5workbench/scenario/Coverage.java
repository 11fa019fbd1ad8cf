package org.s5workbench.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Monitor;
import org.s5workbench.sim.Position;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Range;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.Source;

/**
 * Which statements the tests of a run have executed. Listings that stand in a scenario itself are
 * part of the test, and are not counted. Thread-safe.
 */
public final class Coverage {
  /**
   * The statements of one block.
   *
   * @param lines for each line with a statement, whether it was executed
   */
  public record Block(Source source, BlockId id, SortedMap<Integer, Boolean> lines) {
    public int executed() {
      return Collections.frequency(lines.values(), true);
    }

    /** Each range runs from one missed statement to another, with none executed between. */
    public List<Range> missed() {
      List<Range> runs = new ArrayList<>();
      boolean open = false;
      for (var line : lines.entrySet()) {
        if (!line.getValue()) {
          int first = open ? runs.remove(runs.size() - 1).first() : line.getKey();
          runs.add(new Range(first, line.getKey()));
        }
        open = !line.getValue();
      }
      return runs;
    }
  }

  private record Key(Path file, BlockId id) {}

  /** The statements of a block that one CPU has still to reach. */
  private record Marks(CompiledBlock block, BitSet open) {
    Marks(CompiledBlock block) {
      this(block, new BitSet());
      statements(block).forEach(line -> open.set(line.address()));
    }
  }

  private final List<Marks> all = new ArrayList<>();

  /** To be attached to the rack of one test: see {@link RunListener#loaded}. */
  public synchronized Monitor monitor(List<Program> programs) {
    List<Map<BlockId, Marks>> byCpu = new ArrayList<>();
    for (Program program : programs) {
      byCpu.add(
          program.blocks().stream()
              .filter(block -> !ScenarioFile.isScenario(block.source().name()))
              .map(Marks::new)
              .filter(marks -> !marks.open().isEmpty())
              .collect(Collectors.toMap(marks -> marks.block().id(), marks -> marks)));
    }
    byCpu.forEach(marks -> all.addAll(marks.values()));
    return new Marker(byCpu);
  }

  /** Sorted by block; to be asked when the tests have ended. */
  public synchronized List<Block> blocks() {
    Map<Key, Block> blocks = new TreeMap<>(Comparator.comparing(Key::id).thenComparing(Key::file));
    for (Marks marks : all) {
      Source source = marks.block().source();
      Block block =
          blocks.computeIfAbsent(
              new Key(Path.of(source.name()).toAbsolutePath().normalize(), marks.block().id()),
              key -> new Block(source, key.id(), new TreeMap<>()));
      for (CodeLine line : statements(marks.block())) {
        block.lines().merge(line.line(), !marks.open().get(line.address()), Boolean::logicalOr);
      }
    }
    return List.copyOf(blocks.values());
  }

  /** As in {@code 41 of 42 statements (97 %)}; 100 % is never a rounded figure. */
  public static String summary(List<Block> blocks) {
    long executed = blocks.stream().mapToInt(Block::executed).sum();
    long total = blocks.stream().mapToInt(block -> block.lines().size()).sum();
    return total == 0
        ? "no statements outside the scenarios"
        : executed + " of " + total + " statements (" + 100 * executed / total + " %)";
  }

  private static List<CodeLine> statements(CompiledBlock block) {
    return BlockCode.of(block).steps().stream()
        .filter(step -> !step.isBlankLine() && !step.endsSegment())
        .map(Step::line)
        .filter(line -> line.kind() == CodeLine.Kind.STATEMENT && !block.binary().hasForeignCode())
        .toList();
  }

  private record Marker(List<Map<BlockId, Marks>> byCpu) implements Monitor {
    /** A block that is covered runs at full speed again. */
    @Override
    public boolean watches(Cpu cpu, BlockId block) {
      Marks marks = byCpu.get(cpu.index()).get(block);
      return marks != null && !marks.open().isEmpty();
    }

    @Override
    public void beforeStatement(Position position) {
      Marks marks = byCpu.get(position.cpu().index()).get(position.block());
      int offset = position.offset();
      if (marks != null && marks.open().get(offset)) {
        marks.open().clear(offset);
        // DO executes the next statement with itself.
        BlockCode.of(marks.block())
            .stepAt(offset)
            .filter(step -> !step.isRaw() && step.instruction().indexesNext())
            .ifPresent(step -> marks.open().clear(offset + step.line().length()));
      }
    }
  }
}
