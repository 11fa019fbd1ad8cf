package org.s5workbench.debug.internal.inspect;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.s5workbench.debug.internal.source.ProgramMap;
import org.s5workbench.notation.Notation;
import org.s5workbench.sim.Cpu;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Rack;
import org.s5workbench.sim.SimulationException;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.ActualParameters;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Constant;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.ParameterType;
import org.s5workbench.stl.CompiledBlock;

/** A program and a frame of it, in which operands have their meaning. */
public record Scope(ProgramMap map, Rack rack, Cpu cpu, Optional<Frame> frame) {
  /** A formal parameter with what the call passes: an operand, or else a constant. */
  record Binding(
      FunctionHead.Parameter parameter, Optional<Operand> operand, Optional<Constant> constant) {}

  /** The scope of the statement that the CPU is about to execute. */
  public static Scope innermost(ProgramMap map, Rack rack, Cpu cpu) {
    return new Scope(map, rack, cpu, cpu.blockStack().stream().findFirst());
  }

  Optional<BlockId> dataBlock() {
    return frame.flatMap(Frame::dataBlock);
  }

  /** Data lies in the data block that is open. */
  Cell cell(Operand operand) throws SimulationException {
    if (!operand.area().isData()) {
      return cell(Variable.of(operand));
    }
    BlockId open = dataBlock().orElseThrow(() -> new SimulationException("no data block is open"));
    return cell(Variable.of(open, operand));
  }

  Cell cell(Variable variable) {
    return Cell.of(cpu.index(), variable, map.io());
  }

  Optional<FunctionHead> head() {
    return frame.flatMap(it -> map.block(it.place().block())).flatMap(CompiledBlock::head);
  }

  /** Empty where the call has no word for the parameter at this position. */
  Optional<Binding> binding(int position) {
    List<Integer> words = frame.map(Frame::actualWords).orElse(List.of());
    return head()
        .flatMap(head -> head.at(position))
        .filter(parameter -> position - 1 + parameter.type().words() <= words.size())
        .map(parameter -> bind(parameter, words.subList(position - 1, words.size())));
  }

  private static Binding bind(FunctionHead.Parameter parameter, List<Integer> words) {
    ParameterType type = parameter.type();
    int value = type.words() == 2 ? words.get(0) << 16 | words.get(1) : words.get(0);
    Optional<Constant> constant = type.constantFormat().map(format -> new Constant(format, value));
    return new Binding(
        parameter,
        constant.isEmpty() ? ActualParameters.decode(value) : Optional.empty(),
        constant);
  }

  List<Binding> bindings() {
    int words = head().map(FunctionHead::actualWords).orElse(0);
    return IntStream.rangeClosed(1, words)
        .mapToObj(this::binding)
        .flatMap(Optional::stream)
        .toList();
  }

  Notation notation() {
    return map.notation();
  }
}
