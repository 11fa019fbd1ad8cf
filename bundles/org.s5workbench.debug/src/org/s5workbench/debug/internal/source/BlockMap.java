package org.s5workbench.debug.internal.source;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.OperationTable;
import org.s5workbench.stl.CodeLine;
import org.s5workbench.stl.CompiledBlock;

/** The statements of a logic block as the debugger sees them: where it can halt, and segments. */
public final class BlockMap {
  private final CompiledBlock block;
  private final Supplier<List<Reference>> references;
  private final int[] body;
  private final int[] segments;
  private final BitSet haltable = new BitSet();

  /**
   * @param references asked only when they are needed, since they take the whole program
   */
  BlockMap(CompiledBlock block, Supplier<List<Reference>> references) {
    this.references = references;
    this.block = block;
    body = block.binary().body();
    segments = new int[body.length];
    int segment = 1;
    for (CodeLine line : block.lines()) {
      int first = line.address();
      int end = Math.min(first + line.length(), body.length);
      if (first >= end) {
        continue;
      }
      Arrays.fill(segments, first, end, segment);
      boolean statement = line.kind() == CodeLine.Kind.STATEMENT;
      if (line.kind() == CodeLine.Kind.IMPLIED_SEGMENT_END
          || statement && body[first] == Instruction.SEGMENT_END) {
        segment++;
      } else if (statement && body[first] != Instruction.BLANK_LINE) {
        haltable.set(first);
      } else if (line.kind() == CodeLine.Kind.RAW) {
        haltable.set(first, end);
      }
    }
  }

  public CompiledBlock block() {
    return block;
  }

  public OperandUses uses() {
    return new OperandUses(this, references.get());
  }

  /** False for what the user does not see as a statement, such as the jump over a block's head. */
  public boolean canHaltAt(int address) {
    return haltable.get(address);
  }

  /** From 1. */
  public int segmentAt(int address) {
    return body.length == 0 ? 1 : segments[Math.min(address, body.length - 1)];
  }

  /** The statement that starts at this address. */
  public Optional<Instruction> instructionAt(int address) {
    return canHaltAt(address) ? OperationTable.decode(body, address) : Optional.empty();
  }

  public int wordAt(int address) {
    return body[address];
  }

  /** The address of the DO that supplies the operand of the statement at this address. */
  public OptionalInt indexingStatement(int address) {
    return address > 0 && instructionAt(address - 1).filter(Instruction::indexesNext).isPresent()
        ? OptionalInt.of(address - 1)
        : OptionalInt.empty();
  }

  /** The statement on this line, the call that the line belongs to, or else the next statement. */
  Optional<CodeLine> statementFor(int lineNumber) {
    CodeLine last = null;
    for (CodeLine line : block.lines()) {
      boolean ofCall =
          line.kind() == CodeLine.Kind.CALL_NAME || line.kind() == CodeLine.Kind.ACTUAL_PARAMETER;
      if (canHaltAt(line.address())) {
        last = line;
      }
      if (line.line() >= lineNumber && (line == last || ofCall)) {
        return Optional.ofNullable(last);
      }
    }
    return Optional.empty();
  }
}
