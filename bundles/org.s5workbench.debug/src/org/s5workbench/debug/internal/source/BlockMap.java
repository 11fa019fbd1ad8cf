package org.s5workbench.debug.internal.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.s5workbench.analysis.code.BlockCode;
import org.s5workbench.analysis.code.DataBlockFlow;
import org.s5workbench.analysis.code.Site;
import org.s5workbench.analysis.code.Step;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.model.CodeBlock;
import org.s5workbench.model.Segment;
import org.s5workbench.model.SegmentHeading;
import org.s5workbench.model.Statement;
import org.s5workbench.sim.Frame;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.CompiledBlock;
import org.s5workbench.stl.Program;
import org.s5workbench.stl.model.ListingModel;
import org.s5workbench.stl.model.ProgramModel;

/** What the debugger needs to know of one block, taken from its decoded code and its model. */
public final class BlockMap {
  private final Program program;
  private final CompiledBlock block;
  private final BlockCode code;
  private final Supplier<List<Reference>> references;
  private final BitSet haltable = new BitSet();
  private final int[] body;

  /** By address, because a step asks at each statement. */
  private final int[] segments;

  private List<Integer> headingLines;

  /**
   * @param references asked only when they are needed, since they take the whole program
   */
  BlockMap(Program program, CompiledBlock block, Supplier<List<Reference>> references) {
    this.program = program;
    this.block = block;
    this.references = references;
    code = BlockCode.of(block);
    body = block.binary().body();
    segments = new int[Math.max(body.length, 1)];
    Arrays.setAll(segments, address -> code.stepAt(address).map(Step::segment).orElse(1));
    for (Step step : code.steps()) {
      if (!step.endsSegment() && !step.isBlankLine()) {
        // Any word of a raw line may be a statement.
        haltable.set(step.address(), step.address() + (step.isRaw() ? step.line().length() : 1));
      }
    }
  }

  public CompiledBlock block() {
    return block;
  }

  public BlockCode code() {
    return code;
  }

  /** The references to operands that have a value, in the order of their addresses. */
  public List<Reference> uses() {
    return references.get().stream()
        .filter(use -> use.operand().filter(it -> it.block().isEmpty()).isPresent())
        .toList();
  }

  /** False for what the user does not see as a statement, such as the jump over a block's head. */
  public boolean canHaltAt(int address) {
    return haltable.get(address);
  }

  /** From 1. */
  public int segmentAt(int address) {
    return segments[Math.min(address, segments.length - 1)];
  }

  /** What the CPU executes if it comes to this address, also within raw words. */
  public Optional<Instruction> instructionAt(int address) {
    return code.stepAt(address)
        .filter(step -> canHaltAt(address))
        .flatMap(
            step ->
                step.isRaw()
                    ? OperationTable.decode(body, address)
                    : Optional.of(step.instruction()));
  }

  /** The address of the DO that supplies the operand of the statement at this address. */
  public Optional<Integer> indexingStatement(int address) {
    return code.stepAt(address)
        .filter(step -> step.indexed() && step.address() == address)
        .map(step -> code.steps().get(step.index() - 1).address());
  }

  /** The model's statement for the word at this address. */
  public Optional<Statement> statementAt(int address) {
    return code.stepAt(address)
        .map(step -> new Site(block, step).object(ProgramModel.of(program)))
        .filter(Statement.class::isInstance)
        .map(Statement.class::cast);
  }

  /** The title of the segment that holds this address; empty if it has none. */
  public String segmentTitleAt(int address) {
    return statementAt(address)
        .map(statement -> ((Segment) statement.eContainer()).getHeading())
        .map(SegmentHeading::getTitle)
        .orElse("")
        .strip();
  }

  /** The lines of the listing that hold a segment's heading. The first call parses the listing. */
  public synchronized List<Integer> headingLines() {
    if (headingLines == null) {
      headingLines =
          ProgramModel.of(program).block(block) instanceof CodeBlock logic
              ? logic.getSegments().stream()
                  .flatMap(segment -> Stream.ofNullable(segment.getHeading()))
                  .map(listing()::lineOf)
                  .toList()
              : List.of();
    }
    return headingLines;
  }

  /** The statement on this line, the call that the line belongs to, or else the next statement. */
  Optional<Step> stepFor(int line) {
    int own =
        listing()
            .objectAt(line)
            .map(EObject::eContainer)
            .filter(Statement.class::isInstance)
            .map(listing()::lineOf)
            .orElse(line);
    return code.stepOnLine(own)
        .filter(this::canHaltAt)
        .or(
            () ->
                code.steps().stream()
                    .filter(step -> step.line().line() >= own && canHaltAt(step))
                    .findFirst());
  }

  private boolean canHaltAt(Step step) {
    return canHaltAt(step.address());
  }

  private ListingModel listing() {
    return ProgramModel.of(program).listing(block.source());
  }

  /**
   * The variable of one of the {@link #uses}; empty for data whose block is not known.
   *
   * @param frame its open data block counts, if no statement between it and the use may open
   *     another
   */
  public Optional<Variable> variableOf(Reference use, Optional<Frame> frame) {
    Operand operand = use.operand().orElseThrow();
    if (!operand.area().isData()) {
      return Optional.of(Variable.of(operand));
    }
    return frame
        .filter(running -> running.place().block().equals(block.id()))
        .filter(running -> !opensBetween(running.place().offset(), use.site().code().address()))
        .map(Frame::dataBlock)
        .orElse(use.target().dataBlocks().only())
        .map(open -> Variable.of(open, operand));
  }

  private boolean opensBetween(int one, int other) {
    return code.steps().stream()
        .filter(
            step -> step.address() >= Math.min(one, other) && step.address() < Math.max(one, other))
        .anyMatch(DataBlockFlow::mayChange);
  }

  /** The variable that a line of the listing names. */
  public Optional<Variable> variableOn(int line, Optional<Frame> frame) {
    return uses().stream()
        .filter(use -> use.site().code().line() == line)
        .findFirst()
        .flatMap(use -> variableOf(use, frame));
  }
}
