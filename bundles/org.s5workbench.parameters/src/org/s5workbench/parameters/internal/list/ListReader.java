package org.s5workbench.parameters.internal.list;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.s5workbench.model.parameters.Db1;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.parameters.ByteList;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.parameters.internal.ByteRanges;
import org.s5workbench.parameters.internal.MaskBlock;
import org.s5workbench.parameters.internal.ValueKind;
import org.s5workbench.parameters.internal.list.AddressLists.Section;
import org.s5workbench.step5.CpuProfile;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Words;

/** Puts the address lists of DB 1 into a set and finds their faults. */
final class ListReader {
  private final CpuProfile cpu;
  private final ListRules rules;
  private final int[] words;
  private final Db1 set;
  private final Installation installation;
  private final List<ParameterFault> faults = new ArrayList<>();
  private final Set<Integer> seen = new HashSet<>();

  ListReader(CpuProfile cpu, ListRules rules, int[] words, Db1 set, Installation installation) {
    this.cpu = cpu;
    this.rules = rules;
    this.words = words;
    this.set = set;
    this.installation = installation;
  }

  List<ParameterFault> read(AddressLists lists) {
    MaskBlock.DB1.checkHeader(words, rules::wrongHeader).ifPresent(faults::add);
    lists.sections().forEach(this::read);
    if (!lists.hasEndMark() && words.length >= MaskBlock.HEADER_WORDS) {
      int last = lists.length() - 1;
      int identifier =
          lists.sections().stream().mapToInt(Section::identifier).reduce(0, (a, later) -> later);
      faults.add(
          MaskBlock.missingEnd(last, rules.error(ListFault.NO_END, identifier, words[last])));
    }
    return faults;
  }

  private void read(Section section) {
    int identifier = section.identifier();
    if (!rules.identifiers().contains(identifier)) {
      boolean number = !AddressLists.isIdentifier(identifier);
      strayWord(
          number ? ListFault.NUMBER_WITHOUT_LIST : ListFault.UNKNOWN_IDENTIFIER, section.at());
      return;
    }
    if (!seen.add(identifier) && !rules.allowsRepeatedIdentifiers()) {
      faults.add(
          ParameterFault.atWord(
              section.at(),
              Message.of("repeated-list", "KH %s stands a second time", Words.toHex(identifier)),
              "each list may stand only once",
              rules.error(ListFault.REPEATED_IDENTIFIER, identifier, 0xFFFF)));
    }
    rules.list(identifier).ifPresentOrElse(list -> read(list, section), () -> readTimers(section));
  }

  private void read(ByteList list, Section section) {
    ParameterInfo info = ParameterInfo.of(cpu, list.attribute());
    var numbers = new ArrayList<>(ByteRanges.numbers(set.eGet(list.attribute())));
    int total = numbers.size() + section.end() - section.at() - 1;
    String name = info.label();
    String allowed = "allowed: " + info.allowed();
    int capacity = ValueKind.capacity(info);
    for (int at = section.at() + 1; at < section.end(); at++) {
      numbers.add(words[at]);

      if (numbers.size() == capacity + 1) {
        Message problem = Message.of("list-too-long", "%s has %d entries", name, total);
        fault(at, problem, allowed, ListFault.TOO_MANY, list, total);
      } else if (words[at] >= capacity) {
        Message problem = Message.of("listed-byte", "%s list byte %d", name, words[at]);
        fault(at, problem, allowed, ListFault.ADDRESS_TOO_HIGH, list, words[at]);
      } else if (!installation.answers(list, words[at])) {
        Message problem =
            Message.of(
                "listed-byte-without-module",
                "%s list byte %d, for which no module answers",
                name,
                words[at]);
        fault(
            at,
            problem,
            "only plugged-in bytes may be listed",
            ListFault.NO_MODULE,
            list,
            words[at]);
      }
    }
    set.eSet(list.attribute(), numbers);
  }

  private void readTimers(Section section) {
    ParameterInfo info = ParameterInfo.of(cpu, Literals.ADDRESS_LIST_DB1__UPDATED_TIMERS);
    int at = section.at() + 1;
    // The screen form writes the field for the CPU 948 too, which ignores it.
    if (!info.isAvailable() || at == section.end()) {
      return;
    }
    set.eSet(info.attribute(), words[at]);
    CpuError error = rules.error(ListFault.TIMERS, section.identifier(), words[at]);
    info.check(words[at]).ifPresent(violation -> faults.add(violation.at(2 * at, error)));
    if (at + 1 < section.end()) {
      strayWord(ListFault.NUMBER_WITHOUT_LIST, at + 1);
    }
  }

  private void strayWord(ListFault fault, int at) {
    String identifiers =
        rules.identifiers().stream().map(Words::toHex).collect(Collectors.joining(", "));
    faults.add(
        ParameterFault.atWord(
            at,
            Message.of(
                "unknown-list", "KH %s is not the identifier of a list", Words.toHex(words[at])),
            "allowed: " + identifiers + " and EEEE",
            rules.error(fault, 0xFFFF, words[at])));
  }

  private void fault(
      int at, Message problem, String allowed, ListFault fault, ByteList list, int value) {
    CpuError error = rules.error(fault, list.identifier(), value);
    faults.add(ParameterFault.atWord(at, problem, allowed, error));
  }
}
