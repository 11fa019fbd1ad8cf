package org.s5workbench.sim.internal.memory;

import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/**
 * Where an operand's bits are.
 *
 * @param offset of its first byte: in the {@link Ram}, from DW 0, or among the bus's I/O bytes
 * @param bit the number of a single bit within that byte
 */
public record OperandLocation(Space space, int offset, int bits, int bit) {
  /** The places that are reached in different ways. */
  public enum Space {
    PLAIN,
    INPUT_IMAGE,
    OUTPUT_IMAGE,
    DATA,
    PERIPHERY
  }

  /** The operand must not be a block. */
  public static OperandLocation of(Operand operand, MemoryMap map) {
    int n = operand.address();
    int bits = operand.hasBit() ? 1 : operand.area().bits();
    int bit = operand.hasBit() ? operand.bit() & 7 : 0;
    int inWord = 2 * n + (operand.hasBit() && operand.bit() < 8 ? 1 : 0);
    return switch (operand.area()) {
      case I, IB, IW, ID -> new OperandLocation(Space.INPUT_IMAGE, map.base(Area.I) + n, bits, bit);
      case Q, QB, QW, QD ->
          new OperandLocation(Space.OUTPUT_IMAGE, map.base(Area.Q) + n, bits, bit);
      case F, FY, FW, FD -> new OperandLocation(Space.PLAIN, map.base(Area.F) + n, bits, bit);
      case S, SY, SW, SD -> new OperandLocation(Space.PLAIN, map.base(Area.S) + n, bits, bit);
      case D, DL, DW, DD -> new OperandLocation(Space.DATA, inWord, bits, bit);
      case DR -> new OperandLocation(Space.DATA, inWord + 1, bits, bit);
      case PY, PW -> new OperandLocation(Space.PERIPHERY, n, bits, bit);
      case OY, OW -> new OperandLocation(Space.PERIPHERY, Bus.O_AREA + n, bits, bit);
      default -> new OperandLocation(Space.PLAIN, map.base(operand.area()) + inWord, bits, bit);
    };
  }

  public int bytes() {
    return bits + 7 >> 3;
  }

  /** For data: the number of the last word that it touches. */
  public int lastWord() {
    return offset + bytes() - 1 >> 1;
  }
}
