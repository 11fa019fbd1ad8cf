package org.s5workbench.debug.internal.status;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Place;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.Operand;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;

/** Lays the samples of a file's blocks out by line, as the text of the status column. */
public final class StatusRows {
  /** What a line is. */
  public enum Kind {
    CALL,
    CAPTION,
    EXECUTED,
    ACTUAL,
    SKIPPED
  }

  /** The fields are the RLO, the status, and the two accumulators; a call has only its text. */
  public record Row(Kind kind, BlockId block, List<String> fields) {}

  /**
   * @param age how much simulated time has passed since the pass began
   */
  public record Sample(
      BlockMap map, Optional<BlockStatus> status, List<List<Place>> calls, Duration age) {}

  /** A block that has not run for so long is shown as not running. */
  private static final Duration STALE = Duration.ofSeconds(1);

  private final Map<Integer, Row> rows = new HashMap<>();
  private final ProgramMap program;
  private final boolean halted;
  private final ConstantFormat format;

  public StatusRows(
      ProgramMap program, boolean halted, ConstantFormat format, List<Sample> samples) {
    this.program = program;
    this.halted = halted;
    this.format = format;
    samples.forEach(this::add);
  }

  /** By line of the running text. */
  public Map<Integer, Row> rows() {
    return rows;
  }

  private void add(Sample sample) {
    CompiledBlock block = sample.map().block();
    var caption = new Row(Kind.CAPTION, block.id(), List.of("RLO", "STA", "ACCU 1", "ACCU 2"));
    sample.map().headingLines().forEach(line -> rows.put(line, caption));
    rows.put(block.lineRange().first(), new Row(Kind.CALL, block.id(), List.of(heading(sample))));
    Optional<BlockStatus.After> call = Optional.empty();
    for (CodeLine line : block.lines()) {
      boolean statement = sample.map().canHaltAt(line.address());
      if (statement) {
        call = sample.status().flatMap(status -> status.at(line.address()));
      }
      if (statement
          || line.kind() == CodeLine.Kind.ACTUAL_PARAMETER
          || line.kind() == CodeLine.Kind.CALL_NAME) {
        row(sample, line, statement, call).ifPresent(row -> rows.put(line.line(), row));
      }
    }
  }

  private Optional<Row> row(
      Sample sample, CodeLine line, boolean statement, Optional<BlockStatus.After> after) {
    BlockId block = sample.map().block().id();
    if (after.isEmpty()) {
      // While the CPU is halted in the block, the rest is still to come.
      boolean passed =
          sample.status().map(status -> wasPassed(status, line.address())).orElse(!halted);
      return passed ? Optional.of(new Row(Kind.SKIPPED, block, List.of())) : Optional.empty();
    }
    if (statement) {
      BlockStatus.After it = after.get();
      return Optional.of(
          new Row(
              Kind.EXECUTED,
              block,
              List.of(
                  it.rlo() ? "1" : "0",
                  hasStatus(sample.map(), line) ? it.status() ? "1" : "0" : "",
                  show(it.accu1()),
                  show(it.accu2()))));
    }
    boolean bit =
        sample.map().code().stepAt(line.address()).stream()
            .flatMap(call -> call.actuals().stream())
            .anyMatch(
                it -> it.line().equals(line) && it.operand().filter(Operand::hasBit).isPresent());
    return sample
        .status()
        .map(status -> status.actuals().get(line.address()))
        .map(
            value ->
                new Row(
                    Kind.ACTUAL,
                    block,
                    bit ? List.of("", value.toString()) : List.of("", "", show(value))));
  }

  private static boolean wasPassed(BlockStatus status, int address) {
    return address >= status.from()
        && (status.complete()
            || status.statements().keySet().stream().anyMatch(at -> at > address));
  }

  /** After other statements the status bit is left over from an earlier one. */
  private static boolean hasStatus(BlockMap map, CodeLine line) {
    return map.instructionAt(line.address())
        .filter(
            it ->
                it.action().effect() == Effect.LOGIC && it.action() != Action.CLOSE
                    || it.action().effect() == Effect.USES_RLO)
        .isPresent();
  }

  /** A value that a word format would cut is shown whole. */
  private String show(int value) {
    boolean cut = format.bits() < 32 && value >>> 16 != 0 && value != (short) value;
    ConstantFormat used = cut ? ConstantFormat.DH : format;
    return used.format(used.bits() == 32 ? value : value & 0xFFFF, program.notation().codePage());
  }

  private String heading(Sample sample) {
    if (sample.status().isEmpty()) {
      return "no pass seen yet" + (sample.calls().size() > 1 ? " ▾" : "");
    }
    BlockStatus status = sample.status().get();
    String call =
        status.call().isEmpty() ? "running" : "from " + program.name(status.call().get(0));
    if (status.complete() && sample.age().compareTo(STALE) > 0) {
      call = "last ran " + sample.age().toSeconds() + " s ago";
    }
    return call + " ▾";
  }
}
