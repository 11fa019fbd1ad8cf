package org.s5workbench.analysis.code;

import java.util.List;
import java.util.Optional;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Effect;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.code.Access;
import org.s5workbench.step5.code.Footprint;
import org.s5workbench.step5.code.StatementWords;
import org.s5workbench.stl.CodeLine;

/**
 * A decoded statement of a logic block.
 *
 * @param index among the block's steps
 * @param line its words, without those of its actual parameters, and its line in the listing
 * @param segment from 1
 * @param instruction null for raw words
 * @param indexed whether it follows DO, so that its operand is a placeholder
 * @param actuals of a call, in order
 */
public record Step(
    int index,
    CodeLine line,
    int segment,
    Instruction instruction,
    boolean indexed,
    List<Actual> actuals) {

  /**
   * An actual parameter.
   *
   * @param position the number by which the called block's statements name it
   * @param value its word, or the two words of a KG constant
   * @param operand what its word means, unless its formal parameter makes it a constant
   */
  public record Actual(CodeLine line, int position, int value, Optional<Operand> operand) {}

  /** In words from the end of the block's header. */
  public int address() {
    return line.address();
  }

  public boolean isRaw() {
    return instruction == null;
  }

  public boolean is(Action action) {
    return !isRaw() && instruction.action() == action;
  }

  public boolean isCall() {
    return !isRaw() && instruction.action().isCall();
  }

  public boolean isConditionalCall() {
    return is(Action.CALL_IF) || is(Action.CALL_FX_IF);
  }

  /** Whether it is a jump that holds its distance. */
  public boolean isJump() {
    return is(Action.JUMP_RELATIVE) || has(OperandShape.Label.class);
  }

  public boolean isFormal() {
    return has(OperandShape.Formal.class);
  }

  private boolean has(Class<? extends OperandShape> shape) {
    return !isRaw() && shape.isInstance(instruction.operation().shape());
  }

  public boolean endsSegment() {
    return displays(Instruction.SEGMENT_END);
  }

  public boolean isBlankLine() {
    return displays(Instruction.BLANK_LINE);
  }

  private boolean displays(int word) {
    return is(Action.DISPLAY) && instruction.encode()[0] == word;
  }

  /** Whether what it does cannot be read from its code: raw words, DI and DO RS. */
  public boolean isOpaque() {
    return (isRaw() || instruction.action().effect() == Effect.SUBSTITUTED)
        && footprint() == Footprint.UNKNOWN;
  }

  /**
   * What it reads and writes besides its operand. Of a call, without what the called block does.
   */
  public Footprint footprint() {
    if (isRaw()) {
      return Footprint.UNKNOWN;
    }
    return indexed ? Footprint.ofIndexed(instruction) : Footprint.of(instruction);
  }

  /** The operand that it really uses, if the code names it. */
  public Optional<Operand> operand() {
    return isRaw() || indexed ? Optional.empty() : instruction.operand();
  }

  /** What it does with its operand; for a formal one, ask {@link Access#of} with the actual one. */
  public Optional<Access> access() {
    return isRaw()
        ? Optional.empty()
        : instruction.operation().area().map(area -> Access.of(instruction.action(), area));
  }

  /** The block that it calls, opens or creates, if the code names it. */
  public Optional<BlockId> block() {
    return operand().flatMap(Operand::block);
  }

  /** Where a jump leads, unless it is indexed. */
  public int jumpAddress() {
    return StatementWords.jumpTarget(instruction, address());
  }
}
