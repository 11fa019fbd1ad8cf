package org.s5workbench.link;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.BlockType;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Words;

/** Reads operands from the memory of a CPU on a link. */
public final class RemoteVariables {
  private static final int MOST_READINGS = 4;
  private static final int COUNT_BITS = 0x03FF;
  private static final int LAST_BYTE_ADDRESSED_CELL = 127;

  /** Where the operands of the CPU 948 lie (programming guide, section 8.3). */
  private static final int SYSTEM_PAGE = 0xE0000;

  /** This operand cannot be read, but the line is in order and others may be. */
  public static final class Unreadable extends LinkException {
    private static final long serialVersionUID = 1L;

    Unreadable(String message) {
      super(message);
    }
  }

  /**
   * @param bits unsigned below 32 bits; of a timer or counter, its count
   * @param sure false if it changes so fast that no two readings have agreed
   */
  public record Value(int bits, boolean sure) {
    /** Follows the value wherever it is shown. */
    public String mark() {
      return sure ? "" : " (unsure: no two readings agree)";
    }
  }

  /** Noise can also make an operand seem unreadable, so that needs two readings too. */
  private record Reading(int bits, Optional<String> unreadable) {}

  private final Programmer programmer;
  private final Jobs jobs;

  public RemoteVariables(Programmer programmer) {
    this.programmer = programmer;
    jobs = programmer.jobs();
  }

  /** The bits of {@link #sample}, sure or not. */
  public int read(Variable variable) throws LinkException {
    return sample(variable).bits();
  }

  /** Reads until two readings agree, or a few have differed. */
  public Value sample(Variable variable) throws LinkException {
    programmer.parameters();
    Readings<Reading> readings = programmer.readings(variable.toString(), () -> reading(variable));
    Optional<Reading> agreed = readings.agreedWithin(MOST_READINGS);
    Reading reading = agreed.orElseGet(readings::latest);
    if (reading.unreadable().isPresent()) {
      throw new Unreadable(reading.unreadable().get());
    }
    return new Value(reading.bits(), agreed.isPresent());
  }

  private Reading reading(Variable variable) throws LinkException {
    try {
      return new Reading(readOnce(variable), Optional.empty());
    } catch (Unreadable e) {
      return new Reading(0, Optional.of(e.getMessage()));
    }
  }

  private int readOnce(Variable variable) throws LinkException {
    Operand operand = variable.operand();
    return switch (operand.area()) {
      case I, IB, IW, ID -> inImage(Area.IB, operand);
      case Q, QB, QW, QD -> inImage(Area.QB, operand);
      case F, FY, FW, FD -> inImage(Area.FY, operand);
      case T, C -> cell(operand);
      case D, DL, DR, DW, DD -> data(variable);
      default ->
          throw new Unreadable(
              variable + " cannot be read over a link; allowed are I, Q, F, T, C and data");
    };
  }

  private int inImage(Area image, Operand operand) throws LinkException {
    int count = Math.max(1, operand.area().bits() / 8);
    byte[] bytes = memory(start(image) + operand.address(), count);
    if (programmer.parameters().countsWords() && bytes.length == 2 * count) {
      bytes = As511.bytes(Words.fromBytes(bytes));
    }
    return bit(operand, value(bytes, count));
  }

  private int cell(Operand operand) throws LinkException {
    if (!programmer.parameters().has(BlockType.FX)
        && operand.address() > LAST_BYTE_ADDRESSED_CELL) {
      throw new Unreadable("this CPU has no " + operand);
    }
    int word = words(start(operand.area()), operand.address(), 1);
    return operand.hasBit() ? bit(operand, word) : word & COUNT_BITS;
  }

  private int start(Area area) throws LinkException {
    SystemParameters parameters = programmer.parameters();
    return parameters.address(area) + (parameters.needsLongAddresses() ? SYSTEM_PAGE : 0);
  }

  /** The address is asked for each time, since a download or compressing moves blocks. */
  private int data(Variable variable) throws LinkException {
    Operand operand = variable.operand();
    BlockId id =
        variable.dataBlock().orElseThrow(() -> new Unreadable(operand + " needs its data block"));
    Programmer.BlockInfo info = info(id);
    int count = operand.area() == Area.DD ? 2 : 1;
    int length = info.words() - BinaryBlock.HEADER_WORDS;
    if (operand.address() + count > length) {
      throw new Unreadable(
          "%s lies beyond the %d words that %s has in the CPU".formatted(operand, length, id));
    }
    int value =
        programmer.parameters().tellsBlockAddresses()
            ? words(info.address(), operand.address(), count)
            : inWholeBlock(id, operand.address(), count);
    return switch (operand.area()) {
      case DL -> value >> 8;
      case DR -> value & 0xFF;
      default -> bit(operand, value);
    };
  }

  private Programmer.BlockInfo info(BlockId id) throws LinkException {
    try {
      return jobs.info(id).orElseThrow(() -> new Unreadable("the CPU has no " + id));
    } catch (Wire.Refusal e) {
      throw new Unreadable("the CPU refuses to tell where " + id + " lies; it may not have it");
    }
  }

  private int inWholeBlock(BlockId id, int index, int count) throws LinkException {
    int[] body = jobs.read(id).map(BinaryBlock::body).orElse(new int[0]);
    if (index + count > body.length) {
      throw new Unreadable(id + " has just been replaced or deleted");
    }
    return value(Words.toBytes(Arrays.copyOfRange(body, index, index + count)), 2 * count);
  }

  private int words(int base, int index, int count) throws LinkException {
    int step = programmer.parameters().countsWords() ? 1 : 2;
    return value(memory(base + step * index, step * count), 2 * count);
  }

  private byte[] memory(int first, int addresses) throws LinkException {
    try {
      return jobs.readMemory(first, first + addresses - 1);
    } catch (Wire.Refusal e) {
      throw new Unreadable("the CPU refuses to read its memory at %04X".formatted(first));
    }
  }

  private int value(byte[] bytes, int expected) throws LinkException {
    if (bytes.length != expected) {
      throw new Unreadable(
          programmer.name() + ": the CPU's memory is laid out in a way that is not known here");
    }
    return new BigInteger(1, bytes).intValue();
  }

  private static int bit(Operand operand, int value) {
    return operand.hasBit() ? value >> operand.bit() & 1 : value;
  }
}
