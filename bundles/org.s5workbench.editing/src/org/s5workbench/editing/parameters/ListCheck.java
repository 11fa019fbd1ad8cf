package org.s5workbench.editing.parameters;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.ParameterInfo;

/** Compares a list of DB 1 with the modules and with the program. */
record ListCheck(ByteList list, List<Integer> listed, ProjectContext around) {
  Optional<String> withoutModule() {
    return name(listed.stream().filter(at -> !around.rack().answers(list, at)))
        .map(bytes -> "No module of the rack answers for " + bytes);
  }

  Optional<String> usedButUnlisted() {
    List<Integer> used = ByteSource.PROGRAM.bytes(list, around).orElse(List.of());
    return name(used.stream().filter(at -> !listed.contains(at)))
        .map(bytes -> "The program also uses " + bytes);
  }

  private Optional<String> name(Stream<Integer> bytes) {
    String ranges =
        ParameterInfo.of(around.cpu(), list.attribute()).format(bytes.sorted().distinct().toList());
    return ranges.isEmpty()
        ? Optional.empty()
        : Optional.of(list.area().letters(around.mnemonics()) + " " + ranges);
  }
}
