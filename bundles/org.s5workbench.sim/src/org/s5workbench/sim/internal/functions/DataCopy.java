package org.s5workbench.sim.internal.functions;

import java.util.Arrays;
import java.util.Optional;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.step5.BlockId;

/** The job of OB 182: copying words from one data block to another. */
public record DataCopy(End source, End target, int words) {
  public static final int FIELD_WORDS = 5;

  private static final int MOST_WORDS = 4091;

  /** What can be wrong with a job, in the order in which it is checked. */
  public enum Problem {
    SOURCE_TYPE,
    SOURCE_NUMBER,
    SOURCE_START,
    TARGET_TYPE,
    TARGET_NUMBER,
    TARGET_START,
    COUNT,
    SOURCE_MISSING,
    TARGET_MISSING,
    SOURCE_TOO_SHORT,
    TARGET_TOO_SHORT
  }

  /** A block as {@link DataField} names it, and the first word in it. */
  public record End(int area, int number, int start) {
    public BlockId block() {
      return DataField.block(area, number);
    }

    /** The offset of the first word in the {@link Ram}. */
    public int offset(Machine m) {
      return m.blocks.body(block()) + 2 * start;
    }

    public boolean isDataBlock() {
      return area == DataField.DB || area == DataField.DX;
    }

    /** The words from the first to the end of a block that is loaded. */
    public int room(Machine m) {
      return m.blocks.bodyWords(block()) - start;
    }
  }

  public static DataCopy read(Ram ram, int at) {
    return new DataCopy(end(ram, at), end(ram, at + 4), ram.word(at + 8));
  }

  private static End end(Ram ram, int at) {
    return new End(ram.word(at) >> 8, ram.word(at) & 0xFF, ram.word(at + 2));
  }

  public Optional<Problem> problem(Machine m) {
    return Arrays.stream(Problem.values()).filter(problem -> has(problem, m)).findFirst();
  }

  private boolean has(Problem problem, Machine m) {
    return switch (problem) {
      case SOURCE_TYPE -> !source.isDataBlock();
      case SOURCE_NUMBER -> !DataField.isUserBlock(source.area, source.number);
      case SOURCE_START -> source.start >= MOST_WORDS;
      case TARGET_TYPE -> !target.isDataBlock();
      case TARGET_NUMBER -> !DataField.isUserBlock(target.area, target.number);
      case TARGET_START -> target.start >= MOST_WORDS;
      case COUNT -> words == 0 || words > MOST_WORDS;
      case SOURCE_MISSING -> !m.blocks.has(source.block());
      case TARGET_MISSING -> !m.blocks.has(target.block());
      case SOURCE_TOO_SHORT -> words > source.room(m);
      case TARGET_TOO_SHORT -> words > target.room(m);
    };
  }

  /** The job must have no problem. The areas may overlap. */
  public void execute(Machine m) {
    m.ram.setWords(target.offset(m), m.ram.words(source.offset(m), words));
  }
}
