package org.s5workbench.parameters.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.s5workbench.model.parameters.ClockSetting;
import org.s5workbench.model.parameters.EndCharacters;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.model.parameters.OperatingHours;
import org.s5workbench.parameters.ParameterInfo;
import org.s5workbench.step5.Range;

/** The kinds of value that parameters have: their limits, and their text in a form. */
public enum ValueKind {
  SWITCH,
  CHOICE,
  NUMBER,
  BYTES,
  TEXT,
  LOCATION,
  END_CHARACTERS,
  CLOCK,
  HOURS;

  private static final Map<Class<?>, ValueKind> BY_CLASS =
      Map.of(
          boolean.class, SWITCH,
          int.class, NUMBER,
          Integer.class, NUMBER,
          String.class, TEXT,
          Location.class, LOCATION,
          EndCharacters.class, END_CHARACTERS,
          ClockSetting.class, CLOCK,
          OperatingHours.class, HOURS);

  public static ValueKind of(EAttribute attribute) {
    return attribute.isMany()
        ? BYTES
        : BY_CLASS.getOrDefault(attribute.getEType().getInstanceClass(), CHOICE);
  }

  /** The number of entries that a list may have: one for each byte. */
  public static int capacity(ParameterInfo list) {
    return list.ranges().get(0).last() + 1;
  }

  public List<Object> choices(ParameterInfo info) {
    if (this == CHOICE) {
      return ((EEnum) info.attribute().getEType())
          .getELiterals().stream()
              .filter(literal -> info.ranges().isEmpty() || inRanges(info, literal.getValue()))
              .<Object>map(EEnumLiteral::getInstance)
              .toList();
    } else if (this == NUMBER
        && info.ranges().stream().allMatch(range -> range.first() == range.last())) {
      return info.ranges().stream().<Object>map(Range::first).toList();
    }
    return this == SWITCH ? List.of(true, false) : List.of();
  }

  public boolean allows(ParameterInfo info, Object value) {
    return switch (this) {
      case NUMBER -> inRanges(info, (Integer) value) && (Integer) value % info.step() == 0;
      case BYTES -> {
        List<Integer> bytes = ByteRanges.numbers(value);
        yield bytes.size() <= capacity(info) && bytes.stream().allMatch(n -> inRanges(info, n));
      }
      case TEXT ->
          inRanges(info, ((String) value).length())
              && ((String) value).chars().allMatch(c -> c <= 0xFF);
      case LOCATION -> Locations.exists((Location) value) && Locations.fits(info, (Location) value);
      case END_CHARACTERS ->
          value instanceof EndCharacters codes && ((codes.first() | codes.second()) & ~0xFF) == 0;
      default -> choices(info).isEmpty() || choices(info).contains(value);
    };
  }

  public String allowed(ParameterInfo info) {
    return switch (this) {
      case SWITCH, CHOICE ->
          choices(info).stream().map(this::format).collect(Collectors.joining(" or "));
      case NUMBER -> {
        String steps = info.step() == 1 ? "" : " in steps of " + info.step();
        yield (ranges(info) + " " + info.unit()).strip() + steps;
      }
      case BYTES -> "at most " + capacity(info) + " bytes from " + ranges(info);
      case TEXT -> ranges(info) + " characters, with $$, $\" and codes such as $1B";
      case LOCATION -> Locations.allowed(info);
      case END_CHARACTERS -> "two codes from 0 to 255, as in 13 10";
      case CLOCK ->
          "a weekday from 1 to 7, dd.mm.yy and hh:mm:ss, with AM or PM after the hours 1 to 12";
      case HOURS -> "000000:00:00 to 999999:59:59";
    };
  }

  public String format(Object value) {
    return switch (this) {
      case SWITCH -> (Boolean) value ? "yes" : "no";
      case BYTES -> ByteRanges.format(ByteRanges.numbers(value));
      case TEXT -> PrinterText.escape((String) value);
      default -> value.toString();
    };
  }

  /** Throws an IllegalArgumentException for a text of another shape. */
  public Object parse(ParameterInfo info, String text) {
    return switch (this) {
      case NUMBER -> Integer.valueOf(text.strip());
      case BYTES -> ByteRanges.parse(text);
      case TEXT -> PrinterText.unescape(text);
      case LOCATION -> Location.valueOf(text);
      case END_CHARACTERS -> EndCharacters.valueOf(text);
      case CLOCK -> ClockSetting.valueOf(text);
      case HOURS -> OperatingHours.valueOf(text);
      default ->
          choices(info).stream()
              .filter(choice -> format(choice).equalsIgnoreCase(text.strip()))
              .findFirst()
              .orElseThrow(IllegalArgumentException::new);
    };
  }

  private static boolean inRanges(ParameterInfo info, int number) {
    return info.ranges().stream().anyMatch(range -> range.contains(number));
  }

  private static String ranges(ParameterInfo info) {
    return info.ranges().stream()
        .map(range -> range.first() == range.last() ? "" + range.first() : range.toString())
        .collect(Collectors.joining(", "));
  }
}
