package org.s5workbench.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.s5workbench.analysis.references.Extent;
import org.s5workbench.analysis.references.Reference;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;

/**
 * One row of the usage map.
 *
 * @param cell a byte of I, Q, F or S, a timer or a counter
 * @param bitsRead a mask of the bits that are read singly
 * @param bitsWritten a mask of the bits that are written singly
 * @param widths of the operands that cover the whole cell: 8, 16 or 32; digital P counts as I or Q
 * @param accesses what is done through those operands
 */
public record Usage(
    Operand cell, int bitsRead, int bitsWritten, Set<Integer> widths, Set<Access> accesses) {
  private static final List<Area> CELLS =
      List.of(Area.IB, Area.QB, Area.FY, Area.SY, Area.T, Area.C);

  public Usage {
    widths = Set.copyOf(widths);
    accesses = Set.copyOf(accesses);
  }

  static List<Usage> of(List<Reference> references) {
    SortedMap<Operand, List<Reference>> byCell = new TreeMap<>();
    for (Reference reference : references) {
      for (Area area : CELLS) {
        if (reference.touches(Extent.spaceOf(area)) && reference.operand().isPresent()) {
          Operand operand = reference.operand().get();
          (area.bits() == 8 ? Extent.of(operand).bytes() : IntStream.of(operand.address()))
              .filter(address -> address <= area.lastAddress())
              .mapToObj(address -> Operand.of(area, address))
              .forEach(
                  cell -> byCell.computeIfAbsent(cell, key -> new ArrayList<>()).add(reference));
        }
      }
    }
    return byCell.entrySet().stream().map(row -> of(row.getKey(), row.getValue())).toList();
  }

  private static Usage of(Operand cell, List<Reference> references) {
    int read = 0;
    int written = 0;
    Set<Integer> widths = new HashSet<>();
    Set<Access> accesses = EnumSet.noneOf(Access.class);
    for (Reference reference : references) {
      Operand operand = reference.operand().orElseThrow();
      if (operand.area().bits() == 1) {
        // A parameter that its block ignores still takes the bit.
        read |= reference.reads() || !reference.writes() ? 1 << operand.bit() : 0;
        written |= reference.writes() ? 1 << operand.bit() : 0;
      } else {
        widths.add(operand.area().bits());
        accesses.addAll(reference.accesses());
      }
    }
    return new Usage(cell, read, written, widths, accesses);
  }
}
