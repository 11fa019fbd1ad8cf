package org.s5workbench.ui.analysis.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.s5workbench.analysis.Analysis;
import org.s5workbench.analysis.Usage;
import org.s5workbench.analysis.references.Address;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.code.Access;

/** The rows of one area: a byte with its bits from 7 down, or eight timers or counters. */
record UsageMap(Analysis analysis, Space space, List<Row> rows, String summary) {
  static final int CELLS = 8;

  /** What can be mapped. */
  enum Space {
    INPUTS("Inputs", Area.IB, Area.I),
    OUTPUTS("Outputs", Area.QB, Area.Q),
    FLAGS("Flags", Area.FY, Area.F),
    S_FLAGS("S flags", Area.SY, Area.S),
    TIMERS("Timers", Area.T, Area.T),
    COUNTERS("Counters", Area.C, Area.C);

    private final String title;
    private final Area rows;
    private final Area cells;

    Space(String title, Area rows, Area cells) {
      this.title = title;
      this.rows = rows;
      this.cells = cells;
    }

    String title() {
      return title;
    }

    boolean hasBits() {
      return rows != cells;
    }
  }

  record Cell(Operand operand, Mark mark) {}

  /**
   * @param whole how the byte is used as a whole
   */
  record Row(Operand first, List<Cell> cells, String whole) {
    boolean isUsed() {
      return cells.stream().anyMatch(cell -> cell.mark() != Mark.FREE);
    }
  }

  static UsageMap of(Analysis analysis, Space space, boolean withFreeRows) {
    Map<Integer, Usage> used = new HashMap<>();
    analysis.usage().stream()
        .filter(usage -> usage.cell().area() == space.rows)
        .forEach(usage -> used.put(usage.cell().address(), usage));
    int ofCpu = analysis.program().cpu().range(space.rows).map(range -> range.last() + 1).orElse(0);
    int size =
        Math.max(ofCpu, used.keySet().stream().mapToInt(address -> address + 1).max().orElse(0));
    List<Row> rows = new ArrayList<>();
    for (int address = 0; address < size; address += space.hasBits() ? 1 : CELLS) {
      rows.add(
          space.hasBits()
              ? bits(space, address, used.get(address))
              : elements(space, address, size, used));
    }
    String summary =
        size == 0
            ? "the %s has no %s".formatted(analysis.program().cpu().title(), space.title)
            : "%d of %d %s used"
                .formatted(
                    used.size(),
                    size,
                    space.hasBits() ? "bytes" : space.title.toLowerCase(Locale.ROOT));
    return new UsageMap(
        analysis,
        space,
        rows.stream().filter(row -> withFreeRows || row.isUsed()).toList(),
        summary + unknown(analysis, space));
  }

  private static String unknown(Analysis analysis, Space space) {
    Address any = Address.of(Operand.of(space.rows, 0));
    long count =
        analysis.references().stream()
            .filter(found -> found.operand().isEmpty() && found.match(any).isPresent())
            .count();
    return count == 0
        ? ""
        : "; not in the map: " + Message.count(count, "operand") + " chosen at run time";
  }

  private static Row bits(Space space, int address, Usage usage) {
    List<Cell> cells = new ArrayList<>();
    for (int bit = CELLS - 1; bit >= 0; bit--) {
      Mark mark =
          usage == null
              ? Mark.FREE
              : Mark.of(
                  (usage.bitsRead() >> bit & 1) != 0,
                  (usage.bitsWritten() >> bit & 1) != 0,
                  usage.widths().isEmpty() ? Mark.FREE : Mark.COVERED);
      cells.add(new Cell(new Operand(space.cells, address, bit), mark));
    }
    return new Row(
        Operand.of(space.rows, address),
        cells,
        usage == null || usage.widths().isEmpty() ? "" : whole(usage));
  }

  private static String whole(Usage usage) {
    return usage.widths().stream()
            .sorted()
            .map(Map.of(8, "byte", 16, "word", 32, "double word")::get)
            .collect(Collectors.joining(", "))
        + ": "
        + markOf(usage).meaning();
  }

  private static Row elements(Space space, int first, int size, Map<Integer, Usage> used) {
    return new Row(
        Operand.of(space.rows, first),
        IntStream.range(first, Math.min(size, first + CELLS))
            .mapToObj(
                number ->
                    new Cell(
                        Operand.of(space.cells, number),
                        used.containsKey(number) ? markOf(used.get(number)) : Mark.FREE))
            .toList(),
        "");
  }

  /** A parameter that its block ignores still takes the operand. */
  private static Mark markOf(Usage usage) {
    return Mark.of(
        usage.accesses().stream().anyMatch(Access::reads),
        usage.accesses().stream().anyMatch(Access::writes),
        Mark.READ);
  }
}
