package org.s5workbench.sim.internal.decoding;

import java.util.Optional;
import org.s5workbench.sim.internal.memory.MemoryMap;
import org.s5workbench.sim.internal.memory.OperandLocation;
import org.s5workbench.sim.internal.snapshot.Stateless;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;
import org.s5workbench.step5.Mnemonics;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Words;

/** A decoded statement, ready to execute on one kind of CPU. Immutable. */
@Stateless
public final class Statement {
  /** Null, like the action, for words that are no operation. */
  public final Instruction instruction;

  public final Action action;

  /** Null unless the operand is an address. */
  public final Area area;

  /** Null unless the operand is a block. */
  public final BlockId block;

  /** Null unless the operand is an address other than a block. */
  public final OperandLocation location;

  /** The operand's number or constant, unsigned. */
  public final int value;

  /** The same with its sign. */
  public final int signed;

  public final int firstWord;

  /** In words. */
  public final int length;

  public final int nanos;

  /** The CPU has the operation and the operand. */
  public final boolean legal;

  public final Semantics semantics;

  Statement(Instruction instruction, MemoryMap map, int nanos, boolean legal, Semantics semantics) {
    Optional<Operand> operand = instruction.operand();
    this.instruction = instruction;
    this.action = instruction.action();
    this.area = operand.map(Operand::area).orElse(null);
    this.block = operand.flatMap(Operand::block).orElse(null);
    this.location = area == null || block != null ? null : OperandLocation.of(operand.get(), map);
    this.value = instruction.value();
    this.signed = instruction.signedValue();
    this.firstWord = instruction.encode()[0];
    this.length = instruction.operation().length();
    this.nanos = nanos;
    this.legal = legal;
    this.semantics = semantics;
  }

  /** Words that are no operation. */
  Statement(int firstWord, int length, int nanos, Semantics semantics) {
    this.instruction = null;
    this.action = null;
    this.area = null;
    this.block = null;
    this.location = null;
    this.value = 0;
    this.signed = 0;
    this.firstWord = firstWord;
    this.length = length;
    this.nanos = nanos;
    this.legal = false;
    this.semantics = semantics;
  }

  /** The fixed word of the operand, as the {@code GB} of {@code LY GB +5}. */
  public String keyword() {
    return instruction.operation().operandPrefix(Mnemonics.ENGLISH);
  }

  public Operand operand() {
    return instruction.operand().orElseThrow();
  }

  @Override
  public String toString() {
    return instruction == null ? "the word " + Words.toHex(firstWord) : instruction.toString();
  }
}
