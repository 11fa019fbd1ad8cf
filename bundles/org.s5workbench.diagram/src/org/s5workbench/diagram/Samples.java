package org.s5workbench.diagram;

import java.util.Optional;

/** What one run of a block has left behind each of its statements. */
@FunctionalInterface
public interface Samples {
  /** Nothing has run. */
  Samples NONE = offset -> Optional.empty();

  /** The registers after a statement. */
  record Sample(boolean rlo, boolean sta, int accu1) {}

  /** A bit as it is, a byte or word in decimal and hexadecimal, a double word in hexadecimal. */
  static String format(int value, int bits) {
    if (bits == Integer.SIZE) {
      return "%08XH".formatted(value);
    }
    int own = value & (1 << bits) - 1;
    return bits == 1 ? Integer.toString(own) : "%d %04XH".formatted((short) own, own);
  }

  /** Empty if the statement at this word offset did not run. */
  Optional<Sample> after(int offset);

  /**
   * The present value of a timer, counter or actual parameter, as text; no register holds these.
   */
  default Optional<String> valueOf(BlockLine statement) {
    return Optional.empty();
  }
}
