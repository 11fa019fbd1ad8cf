package org.s5workbench.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.s5workbench.step5.BinaryBlock;

/**
 * A block as a CPU has given it.
 *
 * @param unsure the data words on which no two readings have agreed, since the program changes them
 */
public record BlockReading(BinaryBlock block, List<Integer> unsure) {
  /** So many readings of a data block tell the program's changes from noise. */
  static final int OF_LIVE_DATA = 5;

  private static final int MOST_NAMED_WORDS = 8;

  public BlockReading {
    unsure = List.copyOf(unsure);
  }

  static BlockReading sure(BinaryBlock block) {
    return new BlockReading(block, List.of());
  }

  /**
   * Takes the middle reading, so that the words belong to one moment. A word of it that no other
   * reading has gives way to one that most of them have.
   *
   * @param readings of one data block with one header, the oldest first
   */
  static BlockReading ofLiveData(List<BinaryBlock> readings) {
    BinaryBlock middle = readings.get(readings.size() / 2);
    List<int[]> bodies = readings.stream().map(BinaryBlock::body).toList();
    int[] body = middle.body();
    List<Integer> unsure = new ArrayList<>();
    for (int index = 0; index < body.length; index++) {
      int word = index;
      List<Integer> seen = bodies.stream().map(words -> words[word]).toList();
      if (Collections.frequency(seen, body[word]) == 1) {
        seen.stream()
            .filter(value -> 2 * Collections.frequency(seen, value) > seen.size())
            .findFirst()
            .ifPresentOrElse(value -> body[word] = value, () -> unsure.add(word));
      }
    }
    return new BlockReading(
        new BinaryBlock(middle.id(), middle.typeByte(), middle.identifier(), body), unsure);
  }

  /** A sentence for the user, if any word is unsure. */
  public Optional<String> doubt() {
    return unsure.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s kept changing while it was read. These words are unsure: %s."
                .formatted(block.id(), ranges(unsure, Integer.MAX_VALUE)));
  }

  static boolean haveOneHeader(BinaryBlock one, BinaryBlock other) {
    return one.length() == other.length() && one.identifier() == other.identifier();
  }

  /** As in "DW 3, 7 to 9"; a long list is cut short. */
  static String named(List<Integer> words) {
    return ranges(words, MOST_NAMED_WORDS);
  }

  private static String ranges(List<Integer> words, int most) {
    List<String> parts = new ArrayList<>();
    int next = 0;
    while (next < words.size() && parts.size() < most) {
      int first = next++;
      while (next < words.size() && words.get(next) == words.get(next - 1) + 1) {
        next++;
      }
      parts.add(words.get(first) + (next - first > 1 ? " to " + words.get(next - 1) : ""));
    }
    String more = next < words.size() ? " and " + (words.size() - next) + " more" : "";
    return parts.stream().collect(Collectors.joining(", ", "DW ", more));
  }
}
