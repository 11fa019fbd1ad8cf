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
public record Location(Space space, int offset, int bits, int bit) {
  /** The places that are reached in different ways. */
  public enum Space {
    PLAIN,
    INPUT_IMAGE,
    OUTPUT_IMAGE,
    DATA,
    PERIPHERY
  }

  /** Of any operand but a block. */
  public static Location of(Operand operand, MemoryMap map) {
    int n = operand.address();
    int bits = operand.hasBit() ? 1 : operand.area().bits();
    int bit = operand.hasBit() ? operand.bit() & 7 : 0;
    int inWord = 2 * n + (operand.hasBit() && operand.bit() < 8 ? 1 : 0);
    return switch (operand.area()) {
      case I, IB, IW, ID -> new Location(Space.INPUT_IMAGE, map.base(Area.I) + n, bits, bit);
      case Q, QB, QW, QD -> new Location(Space.OUTPUT_IMAGE, map.base(Area.Q) + n, bits, bit);
      case F, FY, FW, FD -> new Location(Space.PLAIN, map.base(Area.F) + n, bits, bit);
      case S, SY, SW, SD -> new Location(Space.PLAIN, map.base(Area.S) + n, bits, bit);
      case D, DL, DW, DD -> new Location(Space.DATA, inWord, bits, bit);
      case DR -> new Location(Space.DATA, inWord + 1, bits, bit);
      case PY, PW -> new Location(Space.PERIPHERY, n, bits, bit);
      case OY, OW -> new Location(Space.PERIPHERY, Bus.O_AREA + n, bits, bit);
      default -> new Location(Space.PLAIN, map.base(operand.area()) + inWord, bits, bit);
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
