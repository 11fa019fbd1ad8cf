package org.s5workbench.debug.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.stl.CodeLine;

/** The absolute operands that the statements and calls of a block name, as a frame sees them. */
public final class OperandUses {
  /**
   * @param dataBlock of a data operand, if it is the same on every way there
   */
  public record Use(
      CodeLine line, Operand operand, Optional<BlockId> dataBlock, boolean reads, boolean writes) {
    private static Stream<Use> of(Reference reference) {
      return reference.operand().filter(operand -> operand.block().isEmpty()).stream()
          .map(
              operand ->
                  new Use(
                      reference.site().code(),
                      operand,
                      reference.target().dataBlocks().only(),
                      reference.reads(),
                      reference.writes()));
    }
  }

  private final BlockMap block;
  private final List<Use> uses;

  OperandUses(BlockMap block, List<Reference> references) {
    this.block = block;
    uses = references.stream().flatMap(Use::of).toList();
  }

  /** In the order of their addresses. */
  public List<Use> all() {
    return uses;
  }

  /** The one that is open in the frame, if no statement between the two opens another. */
  public Optional<BlockId> dataBlockOf(Use use, Optional<Frame> frame) {
    int address = use.line().address();
    return frame
        .filter(running -> running.place().block().equals(block.block().id()))
        .filter(running -> !opensBetween(running.place().offset(), address))
        .map(Frame::dataBlock)
        .orElse(use.dataBlock());
  }

  private boolean opensBetween(int one, int other) {
    return IntStream.range(Math.min(one, other), Math.max(one, other))
        .mapToObj(block::instructionAt)
        .flatMap(Optional::stream)
        .anyMatch(OperandUses::mayOpen);
  }

  private static boolean mayOpen(Instruction instruction) {
    Action action = instruction.action();
    return action == Action.OPEN_DB
        || action == Action.OPEN_DX
        || action == Action.PROCESS
            && instruction.operation().shape() instanceof OperandShape.Formal;
  }

  /** Empty also for data whose block the program does not tell. */
  public Optional<Variable> variableOn(int line) {
    return uses.stream()
        .filter(use -> use.line().line() == line)
        .findFirst()
        .flatMap(
            use ->
                use.operand().area().isData()
                    ? use.dataBlock().map(id -> Variable.of(id, use.operand()))
                    : Optional.of(Variable.of(use.operand())));
  }
}
