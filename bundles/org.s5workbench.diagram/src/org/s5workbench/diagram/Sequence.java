package org.s5workbench.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins statements and elements, also in lists and optionals, to one list of statements. */
final class Sequence {
  private Sequence() {}

  static List<BlockLine> of(Object... parts) {
    return Arrays.stream(parts).flatMap(Sequence::flatten).toList();
  }

  private static Stream<BlockLine> flatten(Object part) {
    if (part instanceof Element element) {
      return element.statements().stream();
    } else if (part instanceof List<?> list) {
      return list.stream().flatMap(Sequence::flatten);
    } else if (part instanceof Optional<?> optional) {
      return optional.stream().flatMap(Sequence::flatten);
    }
    return Stream.of((BlockLine) part);
  }
}
