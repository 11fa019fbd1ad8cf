package org.s5workbench.parameters.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.model.parameters.SerialDriver;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.parameters.Installation;
import org.s5workbench.parameters.ParameterFault;
import org.s5workbench.parameters.Violation;
import org.s5workbench.parameters.internal.Locations;
import org.s5workbench.parameters.internal.text.TextStructure.Entry;
import org.s5workbench.parameters.internal.text.TextStructure.Part;
import org.s5workbench.step5.BlockId;
import org.s5workbench.step5.Message;

/** Puts the parameters of the textual DB 1 into a set, and finds the faults of their values. */
final class TextValues {
  private final TextDb1 set;
  private final Installation installation;
  private final List<ParameterFault> faults = new ArrayList<>();

  TextValues(TextDb1 set, Installation installation) {
    this.set = set;
    this.installation = installation;
  }

  List<ParameterFault> read(TextStructure structure) {
    for (Part part : structure.parts()) {
      part.section().driver().ifPresent(set::setDriver);
      part.entries().forEach(this::read);
    }
    for (TextRules.BrokenRule rule : TextRules.brokenBy(set)) {
      rule.involved().stream()
          .flatMap(attribute -> structure.entries(attribute).stream())
          .max(Comparator.comparingInt(Entry::end))
          .ifPresent(entry -> fault(entry, rule.violation(), rule.cause()));
    }
    return faults;
  }

  private void read(Entry entry) {
    Keyword keyword = entry.keyword();
    Optional<Object> read = Arguments.read(keyword, entry.arguments());
    if (read.isEmpty()) {
      unreadable(entry);
      return;
    }
    Object value = read.get();
    if (keyword.section() == Section.S2T) {
      if ((Boolean) value) {
        set.setDriver(SerialDriver.DEACTIVATED);
      }
      return;
    }
    set.eSet(keyword.attribute(), value);
    Optional<Violation> violation = keyword.info().check(value);
    if (violation.isPresent()) {
      fault(entry, violation.get(), causeOfWrong(value));
    } else if (value instanceof Location location) {
      location.dataBlock().ifPresent(block -> checkDataBlock(entry, block, location.address()));
    }
  }

  private static TextFault causeOfWrong(Object value) {
    if (value instanceof Location location && Locations.exists(location)) {
      return TextFault.NO_ROOM;
    }
    return value instanceof String ? TextFault.TEXT_TOO_LONG : TextFault.RANGE;
  }

  private void unreadable(Entry entry) {
    Keyword keyword = entry.keyword();
    Arguments.Mistake mistake = Arguments.mistake(keyword, entry.arguments());
    boolean missing = entry.arguments().isEmpty();
    Token token = missing ? entry.name() : entry.arguments().get(mistake.argument());
    faults.add(
        new ParameterFault(
            token.start(),
            missing
                ? Message.of("argument-missing", "%s has no argument", keyword.name())
                : Message.of("wrong-argument", "%s cannot take %s", keyword.name(), token.quoted()),
            "allowed: " + Arguments.allowed(keyword),
            mistake.cause().in(keyword.section())));
  }

  private void checkDataBlock(Entry entry, BlockId block, int firstWord) {
    Keyword keyword = entry.keyword();
    OptionalInt length = installation.dataWords(block);
    int needed = firstWord + (Locations.room(keyword.info()) + 1) / 2;
    if (length.orElse(0) >= needed) {
      return;
    }
    String state = length.isEmpty() ? "does not exist" : "is too short";
    var violation =
        new Violation(
            keyword.attribute(),
            Message.of(
                "area-block", "%s lies in %s, which %s", keyword.info().label(), block, state),
            "it must reach to DW " + (needed - 1));
    TextFault absent =
        keyword.name().equals("PAR") ? TextFault.NO_PARAMETER_BLOCK : TextFault.NO_DATA_BLOCK;
    fault(entry, violation, length.isEmpty() ? absent : TextFault.NO_ROOM);
  }

  private void fault(Entry entry, Violation violation, TextFault cause) {
    Token token = entry.arguments().isEmpty() ? entry.name() : entry.arguments().get(0);
    faults.add(violation.at(token.start(), cause.in(entry.keyword().section())));
  }
}
