package org.s5workbench.analysis.references;

import java.util.stream.IntStream;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;

/**
 * The bits that an operand covers.
 *
 * @param space the narrowest area over the same memory, such as F for FW
 */
public record Extent(Area space, int first, int last) {
  public static Extent of(Operand operand) {
    Area area = operand.area();
    Area space = spaceOf(area);
    int first = operand.address() * (space.lastBit() == 15 ? 16 : 8);
    if (operand.hasBit()) {
      return new Extent(space, first + operand.bit(), first + operand.bit());
    }
    first += area == Area.DL ? 8 : 0;
    return new Extent(space, first, first + Math.max(1, area.bits()) - 1);
  }

  public static Area spaceOf(Area area) {
    return switch (area) {
      case IB, IW, ID -> Area.I;
      case QB, QW, QD -> Area.Q;
      case FY, FW, FD -> Area.F;
      case SY, SW, SD -> Area.S;
      case DL, DR, DW, DD -> Area.D;
      case PW -> Area.PY;
      case OW -> Area.OY;
      default -> area;
    };
  }

  boolean overlaps(Extent other) {
    return first <= other.last && other.first <= last;
  }

  /** The numbers of its bytes. */
  public IntStream bytes() {
    return IntStream.rangeClosed(first / 8, last / 8);
  }
}
