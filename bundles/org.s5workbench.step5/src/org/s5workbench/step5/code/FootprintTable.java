package org.s5workbench.step5.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.s5workbench.step5.Action;

/** The content of {@code footprints.txt}, whose head explains its columns. */
final class FootprintTable {
  private static final Map<Action, List<Row>> ROWS = new EnumMap<>(Action.class);

  /**
   * @param onData the footprint with an operand in the open data block
   */
  record Row(List<String> operands, Access access, Footprint footprint, Footprint onData) {}

  static {
    for (String line : TableFiles.rows("footprints.txt")) {
      String[] cells = line.split("\\|", -1);
      String access = cells[2].strip().toUpperCase(Locale.ROOT);
      var row =
          new Row(
              words(cells[1]),
              access.isEmpty() ? Access.READ : Access.valueOf(access),
              footprint(cells[3], cells[4]),
              footprint(cells[3] + " DBA DBL", cells[4]));
      for (String range : words(cells[0])) {
        String[] ends = range.split("\\.\\.");
        EnumSet.range(Action.valueOf(ends[0]), Action.valueOf(ends[ends.length - 1]))
            .forEach(action -> ROWS.computeIfAbsent(action, key -> new ArrayList<>()).add(row));
      }
    }
  }

  private FootprintTable() {}

  static List<Row> rows(Action action) {
    return ROWS.get(action);
  }

  static Row row(Action action, String operand) {
    for (Row row : rows(action)) {
      if (row.operands.isEmpty() || row.operands.contains(operand)) {
        return row;
      }
    }
    throw new IllegalStateException("footprints.txt has no row for " + action + " " + operand);
  }

  private static Footprint footprint(String readCell, String writeCell) {
    if (words(writeCell).contains("ALL")) {
      return Footprint.UNKNOWN;
    }
    Set<Storage> reads = EnumSet.noneOf(Storage.class);
    Set<Storage> writes = EnumSet.noneOf(Storage.class);
    Set<Storage> overwrites = EnumSet.noneOf(Storage.class);
    Map<Storage, Storage> copies = new EnumMap<>(Storage.class);
    words(readCell).forEach(word -> reads.add(storage(word)));
    for (String word : words(writeCell)) {
      String[] names = word.replace("?", "").split(">");
      Storage target = storage(names[names.length - 1]);
      writes.add(target);
      if (!word.endsWith("?")) {
        overwrites.add(target);
      }
      if (names.length > 1) {
        copies.put(target, storage(names[0]));
      }
    }
    return new Footprint(
        Collections.unmodifiableSet(reads),
        Collections.unmodifiableSet(writes),
        Collections.unmodifiableSet(overwrites),
        Collections.unmodifiableMap(copies));
  }

  private static Storage storage(String name) {
    return Storage.valueOf(name.startsWith("A") ? "ACCU" + name.substring(1) : name);
  }

  private static List<String> words(String cell) {
    return cell.isBlank() ? List.of() : List.of(cell.strip().split(" +"));
  }
}
