package org.s5workbench.analysis.code;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.s5workbench.step5.BlockId;

/**
 * The data blocks that may be open at a statement.
 *
 * @param known sorted
 * @param unknown whether it may also be one that cannot be told, or none
 */
public record OpenBlocks(List<BlockId> known, boolean unknown) {
  /** Of an operand that lies in no data block. */
  public static final OpenBlocks NONE = new OpenBlocks(List.of(), false);

  public static final OpenBlocks UNKNOWN = new OpenBlocks(List.of(), true);

  public OpenBlocks {
    known = List.copyOf(known);
  }

  static OpenBlocks of(BlockId block) {
    return new OpenBlocks(List.of(block), false);
  }

  /** The block, if it is always the same. */
  public Optional<BlockId> only() {
    return known.size() == 1 && !unknown ? Optional.of(known.get(0)) : Optional.empty();
  }

  public boolean mayBe(BlockId block) {
    return unknown || known.contains(block);
  }

  public OpenBlocks plus(OpenBlocks other) {
    if (covers(other)) {
      return this;
    }
    if (other.covers(this)) {
      return other;
    }
    var all = new TreeSet<>(known);
    all.addAll(other.known);
    return new OpenBlocks(List.copyOf(all), unknown || other.unknown);
  }

  private boolean covers(OpenBlocks other) {
    int found = 0;
    for (int i = 0; i < known.size() && found < other.known.size(); i++) {
      found += known.get(i).equals(other.known.get(found)) ? 1 : 0;
    }
    return found == other.known.size() && (unknown || !other.unknown);
  }

  /** As in {@code DB 10}, {@code DB 10/DB 11} or {@code DB 10/DB ?}. */
  @Override
  public String toString() {
    return Stream.concat(
            known.stream().map(BlockId::toString), Stream.of("DB ?").filter(text -> unknown))
        .collect(Collectors.joining("/"));
  }
}
