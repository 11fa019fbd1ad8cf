package org.s5workbench.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.model.parameters.EndCharacters;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.model.parameters.OperatingHours;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.step5.Range;

/** Makes valid parameter sets from what the model says about each parameter. */
final class RandomSets {
  private final Random random;

  RandomSets(long seed) {
    random = new Random(seed);
  }

  ParameterSet next(ParameterCodec codec) {
    ParameterSet set = codec.defaults();
    double share = random.nextDouble();
    for (ParameterInfo info : codec.parameters()) {
      if (random.nextDouble() < share) {
        change(set, info);
      }
    }
    for (List<Violation> found = codec.validate(set);
        !found.isEmpty();
        found = codec.validate(set)) {
      change(set, ParameterInfo.of(codec.cpu(), found.get(0).attribute()));
      if (set instanceof TextDb1 text
          && found.get(0).problem().id().equals("link-times-not-rising")) {
        change(text, ParameterInfo.of(codec.cpu(), Literals.TEXT_DB1__LINK_TIMEOUT));
      }
    }
    return set;
  }

  /** Gives the parameter an allowed value, now and then its default. */
  void change(ParameterSet set, ParameterInfo info) {
    Object value;
    do {
      value = random.nextInt(8) == 0 ? info.defaultValue() : candidate(info);
    } while (info.check(value).isPresent());
    set.eSet(info.attribute(), value);
  }

  private Object candidate(ParameterInfo info) {
    if (!info.choices().isEmpty()) {
      return pick(info.choices());
    }
    if (info.attribute().isMany()) {
      return Stream.generate(() -> number(info)).limit(random.nextInt(129)).toList();
    }
    return switch (info.attribute().getEType().getName()) {
      case "EString" ->
          Blocks.text(random.ints(60, 0, 0x10000).toArray()).substring(0, number(info));
      case "Location" -> location();
      case "EndCharacters" -> new EndCharacters(random.nextInt(256), random.nextInt(256));
      case "OperatingHours" -> new OperatingHours(part(0, 999_999), part(0, 59), part(0, 59));
      case "ClockSetting" ->
          new ClockSetting(
              part(1, 7),
              part(1, 28),
              part(1, 12),
              part(0, 99),
              part(1, 12),
              part(0, 59),
              part(0, 59),
              pick(List.of(ClockSetting.HourMode.values())));
      default -> number(info);
    };
  }

  private int number(ParameterInfo info) {
    Range range = pick(info.ranges());
    int any = random.nextInt(range.first(), range.last() + 1);
    return pick(List.of(range.first(), range.last(), any - any % info.step()));
  }

  private Location location() {
    Location.Memory memory = pick(List.of(Location.Memory.values()));
    return switch (memory) {
      case DB, DX -> new Location(memory, random.nextInt(256), random.nextInt(256));
      case FLAGS -> new Location(memory, 0, random.nextInt(256));
      case S_FLAGS -> new Location(memory, 0, random.nextInt(4096));
    };
  }

  private int part(int first, int last) {
    return random.nextInt(3) == 0 ? ClockSetting.KEEP : random.nextInt(first, last + 1);
  }

  <T> T pick(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  int[] noise() {
    return random.ints(random.nextInt(40), 0, 0x10000).toArray();
  }

  /** A block with a few words dropped, doubled or replaced, or cut short. */
  int[] damage(int[] block) {
    var words = new ArrayList<>(Arrays.stream(block).boxed().toList());
    List<Integer> telling = List.of(0, 0xEEEE, 0xBB00, 0x2320, 0x2022, 0x3B20, 0x2424, 0x02FF);
    for (int n = random.nextInt(1, 5); n > 0 && !words.isEmpty(); n--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, pick(words));
        case 2 -> words.set(at, pick(telling));
        case 3 -> words.set(at, random.nextInt(0x10000));
        default -> words.subList(at, words.size()).clear();
      }
    }
    return words.stream().mapToInt(word -> word).toArray();
  }
}
