package org.s5workbench.parameters.internal.list;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.CpuError;

/** Which address lists a CPU reads from DB 1, and how it reports their faults. */
public class ListRules {
  /** The interprocessor flags in front of the textual DB 1. Each subclass reads all four lists. */
  public static final ListRules FLAGS_ONLY = new ListRules();

  /** The cause of any fault in the flag list of the textual DB 1; it has no code. */
  public static final CpuError KOLIF = new CpuError("KOLIF", 0);

  static final int TIMER_FIELD = 0xBB00;

  ListRules() {}

  List<ByteList> lists() {
    return this == FLAGS_ONLY
        ? List.of(ByteList.FLAG_INPUTS, ByteList.FLAG_OUTPUTS)
        : List.of(ByteList.values());
  }

  Optional<ByteList> list(int identifier) {
    return lists().stream().filter(list -> list.identifier() == identifier).findFirst();
  }

  /** The words that begin a part of the block. */
  List<Integer> identifiers() {
    Stream<Integer> timers = this == FLAGS_ONLY ? Stream.empty() : Stream.of(TIMER_FIELD);
    return Stream.concat(lists().stream().map(ByteList::identifier), timers).toList();
  }

  boolean allowsRepeatedIdentifiers() {
    return true;
  }

  CpuError wrongHeader(int expected, int found) {
    return KOLIF;
  }

  /**
   * @param identifier of the list in which the fault lies
   * @param value the faulty word, or the number of entries
   */
  CpuError error(ListFault fault, int identifier, int value) {
    return KOLIF;
  }

  CpuError missing() {
    return KOLIF;
  }
}
