package org.s5workbench.sim.internal.memory;

import java.util.Set;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.interpreter.DecodedBlock;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Instruction;

/** The body of a logic block in memory. It is decoded when first run, and again once written. */
public final class BlockCode {
  public final BlockId id;

  /** An assembler block, or the stub of a block that some other CPU has built in. */
  public final boolean foreign;

  final int body;
  private final int address;
  private final int addressesPerWord;
  private final int[] words;
  private DecodedBlock decoded;

  BlockCode(BlockId id, boolean foreign, int body, int address, int addressesPerWord, int[] words) {
    this.id = id;
    this.foreign = foreign;
    this.body = body;
    this.address = address;
    this.addressesPerWord = addressesPerWord;
    this.words = words;
  }

  public int length() {
    return words.length;
  }

  /** 0 outside the body. */
  public int word(int offset) {
    return offset >= 0 && offset < words.length ? words[offset] : 0;
  }

  /**
   * The target of a jump over a head or over actual parameters; the offset itself if none is there.
   */
  public int behindJump(int offset) {
    int distance = word(offset) - Instruction.JUMP;
    return distance < 1 || distance > Byte.MAX_VALUE
        ? offset
        : Math.min(offset + distance, length());
  }

  public int address(int offset) {
    return address + offset * addressesPerWord;
  }

  /** The statement that would start at this offset, which may be {@link #length}. */
  public Statement statement(Machine machine, int offset) {
    return decoded(machine).statement(offset);
  }

  public DecodedBlock decoded(Machine machine) {
    if (decoded == null) {
      decoded = new DecodedBlock(machine, words, Set.of());
    }
    return decoded;
  }

  /** The same, with the statements at these offsets always run one by one. */
  public DecodedBlock decoded(Machine machine, Set<Integer> watched) {
    if (decoded == null || !decoded.watchesExactly(watched)) {
      decoded = new DecodedBlock(machine, words, watched);
    }
    return decoded;
  }

  void written(Ram ram, int at) {
    int offset = at - body >> 1;
    if (offset >= 0 && offset < words.length) {
      words[offset] = ram.word(body + 2 * offset);
      forget();
    }
  }

  void forget() {
    decoded = null;
  }
}
