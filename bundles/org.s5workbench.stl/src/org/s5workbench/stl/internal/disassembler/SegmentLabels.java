package org.s5workbench.stl.internal.disassembler;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.s5workbench.step5.BinaryBlock;
import org.s5workbench.step5.code.StatementWords;
import org.s5workbench.stl.model.Spelling;

/** The labels of one segment: the stored ones, and M001, M002... for other targets of jumps. */
final class SegmentLabels {
  private final Map<Integer, String> byAddress = new HashMap<>();

  /**
   * @param stored by position from the start of the header; those that find their place are removed
   */
  SegmentLabels(List<StatementWords> pieces, SortedMap<Integer, String> stored) {
    Set<Integer> starts = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (StatementWords piece : pieces) {
      starts.add(piece.address());
      int position = BinaryBlock.HEADER_WORDS + piece.address();
      String name = stored.get(position);
      if (name != null && !name.isEmpty() && names.add(name)) {
        byAddress.put(piece.address(), stored.remove(position));
      }
    }
    int number = 0;
    for (StatementWords piece : pieces) {
      int target = piece.target().orElse(-1);
      while (starts.contains(target) && !byAddress.containsKey(target)) {
        String name = numbered(++number);
        if (names.add(name)) {
          byAddress.put(target, name);
        }
      }
    }
  }

  private static String numbered(int number) {
    return String.format(Locale.ROOT, number < 1000 ? "M%03d" : "%04X", number);
  }

  /** The label as it is written. */
  Optional<String> at(int address) {
    return Optional.ofNullable(byAddress.get(address)).map(Spelling::name);
  }
}
