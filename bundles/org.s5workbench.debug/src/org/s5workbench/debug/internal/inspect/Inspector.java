package org.s5workbench.debug.internal.inspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.s5workbench.debug.internal.source.BlockMap;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.StopReport;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.Source;

/** Reads what a frame shows. For the simulator's thread. */
public final class Inspector {
  private final Scope scope;
  private final ProgramMap map;
  private final OperandRows operands;

  public Inspector(Scope scope) {
    this.scope = scope;
    map = scope.map();
    operands = new OperandRows(scope);
  }

  /**
   * The rows of the Variables view.
   *
   * @param trouble why the CPU is in STOP, or the error that it has just met
   * @param inRunningLevel false in a level that was interrupted, whose registers are put away
   */
  public List<Row> rows(Optional<StopReport> trouble, boolean inRunningLevel) {
    var cpu = new CpuRows(scope);
    List<Row> rows = new ArrayList<>(trouble.map(cpu::stop).orElse(List.of()));
    if (scope.frame().isPresent()) {
      Frame frame = scope.frame().get();
      if (inRunningLevel) {
        rows.addAll(cpu.registers());
      }
      rows.add(dataBlock(frame));
      Optional<BlockMap> block = map.of(frame.place().block());
      block.flatMap(it -> current(it, frame)).ifPresent(rows::add);
      scope.bindings().forEach(binding -> rows.add(operands.of(binding)));
      block.ifPresent(it -> rows.addAll(segment(it, frame)));
    }
    rows.add(cpu.summary());
    return rows;
  }

  private Row dataBlock(Frame frame) {
    return frame
        .dataBlock()
        .map(operands::dataBlock)
        .orElseGet(() -> Row.text(Row.Kind.DATA_BLOCK, "Data block", "none open"));
  }

  private Optional<Row> current(BlockMap block, Frame frame) {
    int address = frame.place().offset();
    Optional<Instruction> next = block.instructionAt(address);
    if (next.filter(Instruction::indexesNext).isPresent()) {
      return effective(frame).map(row -> row.as(Row.Kind.CURRENT, row.name() + " (effective)"));
    }
    return next.flatMap(this::operandOf).map(row -> row.as(Row.Kind.CURRENT, row.name()));
  }

  /** The operand that the DO in this frame gives the statement after it. */
  private Optional<Row> effective(Frame frame) {
    boolean innermost = scope.cpu().blockStack().indexOf(frame) == 0;
    return scope
        .cpu()
        .indexedStatement()
        .filter(unused -> innermost)
        .flatMap(Instruction::operand)
        .map(operand -> operands.of(operand, scope.dataBlock()));
  }

  private Optional<Row> operandOf(Instruction instruction) {
    if (instruction.operation().shape() instanceof OperandShape.Formal) {
      return scope.binding(instruction.value()).map(operands::of);
    }
    return instruction
        .operand()
        .filter(operand -> operand.block().isEmpty())
        .map(operand -> operands.of(operand, scope.dataBlock()));
  }

  private Collection<Row> segment(BlockMap block, Frame frame) {
    int segment = block.segmentAt(frame.place().offset());
    Map<String, Row> rows = new LinkedHashMap<>();
    block.uses().stream()
        .filter(use -> use.site().segment() == segment)
        .flatMap(use -> block.variableOf(use, scope.frame()).stream())
        .map(operands::of)
        .forEach(row -> rows.putIfAbsent(row.name(), row));
    return rows.values();
  }

  /** The operand, parameter or data word on a line of a listing. */
  public Optional<Row> onLine(Source source, int lineNumber) {
    return map.blockAt(source, lineNumber)
        .flatMap(
            block ->
                block.block().lines().stream()
                    .filter(line -> line.line() == lineNumber)
                    .flatMap(line -> onLine(block, line).stream())
                    .findFirst());
  }

  private Optional<Row> onLine(BlockMap block, CodeLine line) {
    BlockId id = block.block().id();
    if (line.kind() == CodeLine.Kind.DATA) {
      return Optional.of(operands.of(operands.dataAt(id, line.address())));
    }
    Optional<Frame> here = scope.frame().filter(frame -> frame.place().block().equals(id));
    Optional<Integer> index = block.indexingStatement(line.address());
    if (index.isPresent()) {
      return here.filter(frame -> frame.place().offset() == index.get())
          .flatMap(frame -> current(block, frame));
    }
    return block
        .variableOn(line.line(), scope.frame())
        .map(operands::of)
        .or(
            () ->
                here.flatMap(unused -> block.instructionAt(line.address())).flatMap(this::formal));
  }

  private Optional<Row> formal(Instruction instruction) {
    return instruction.operand().isPresent() ? Optional.empty() : operandOf(instruction);
  }
}
