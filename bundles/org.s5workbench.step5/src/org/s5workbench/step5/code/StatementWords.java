package org.s5workbench.step5.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.FunctionHead;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.OperandShape;
import org.s5workbench.step5.OperationTable;

/**
 * The words of one statement; those of a function block's call include its parameters.
 *
 * @param instruction null where the words are no valid statement
 */
public record StatementWords(int address, int[] words, Instruction instruction) {
  private static final int RAW_WORDS_PER_LINE = 8;

  /**
   * Cuts the code of a logic block into statements.
   *
   * @param head empty also for a function block whose head cannot be read, which is all raw then
   * @param raw whether to leave all but the BE raw
   */
  public static List<StatementWords> of(
      BinaryBlock block, Optional<FunctionHead> head, boolean raw) {
    int[] body = block.body();
    int start = head.map(FunctionHead::length).orElse(0);
    if (start == body.length) {
      return List.of(new StatementWords(start, new int[0], null));
    }
    boolean headless = block.id().type().isFunction() && head.isEmpty();
    if (!raw && !headless && !block.hasForeignCode()) {
      return cut(body, start);
    }
    int last = body.length - 1;
    List<StatementWords> pieces = raw(body, start, last);
    pieces.addAll(headless && last == 0 ? raw(body, 0, 1) : cut(body, last));
    return pieces;
  }

  /** What follows the BE that ends the code is raw. */
  private static List<StatementWords> cut(int[] body, int start) {
    List<StatementWords> pieces = new ArrayList<>();
    int address = start;
    int furthestTarget = 0;
    while (address < body.length) {
      StatementWords piece = at(body, address);
      address += piece.words.length;
      furthestTarget = Math.max(furthestTarget, piece.target().orElse(0));
      boolean end = piece.words[0] == Instruction.BLOCK_END;
      // Protected blocks jump over an early BE.
      boolean jumpedOver = furthestTarget >= address && furthestTarget < body.length;
      pieces.add(end && jumpedOver || !end && address == body.length ? piece.raw() : piece);
      if (end && !jumpedOver) {
        break;
      }
    }
    pieces.addAll(raw(body, address, body.length));
    return pieces;
  }

  private static List<StatementWords> raw(int[] body, int from, int to) {
    List<StatementWords> pieces = new ArrayList<>();
    for (int at = from; at < to; at += RAW_WORDS_PER_LINE) {
      pieces.add(
          new StatementWords(
              at, Arrays.copyOfRange(body, at, Math.min(to, at + RAW_WORDS_PER_LINE)), null));
    }
    return pieces;
  }

  private static StatementWords at(int[] body, int address) {
    Instruction instruction = OperationTable.decode(body, address).orElse(null);
    int end = address + (instruction == null ? 1 : instruction.operation().length());
    boolean valid = instruction != null && instruction.isInRange();
    if (valid && instruction.callsFunctionBlock()) {
      int skip = end < body.length ? body[end] - Instruction.JUMP : 0;
      valid = skip >= 1 && skip <= Byte.MAX_VALUE && end + skip <= body.length;
      end += valid ? skip : 0;
    }
    return new StatementWords(
        address, Arrays.copyOfRange(body, address, end), valid ? instruction : null);
  }

  private StatementWords raw() {
    return new StatementWords(address, words, null);
  }

  public boolean endsSegment() {
    return instruction != null && words[0] == Instruction.SEGMENT_END;
  }

  /** The address that a jump to a label goes to. */
  public OptionalInt target() {
    return instruction != null && instruction.operation().shape() instanceof OperandShape.Label
        ? OptionalInt.of(jumpTarget(instruction, address))
        : OptionalInt.empty();
  }

  /** A jump's distance counts from the word that holds it. */
  public static int jumpTarget(Instruction jump, int address) {
    return address + jump.operation().length() - 1 + jump.signedValue();
  }

  /** The words of a call's actual parameters. */
  public int[] actuals() {
    return Arrays.copyOfRange(words, instruction.operation().length() + 1, words.length);
  }
}
