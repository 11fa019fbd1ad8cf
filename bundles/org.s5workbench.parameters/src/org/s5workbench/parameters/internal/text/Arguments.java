package org.s5workbench.parameters.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.s5workbench.model.parameters.ParametersPackage.Literals;
import org.s5workbench.parameters.internal.Annotations;
import org.s5workbench.parameters.internal.PrinterText;

/** The arguments of a parameter in the textual DB 1, read and written. */
final class Arguments {
  private static final Pattern STRING =
      Pattern.compile("\"((?:[^\"$]++|\\$.)*+)\"", Pattern.DOTALL);
  private static final List<String> ANY_CLOCK = List.of("1", "01.01.00", "01:00:00");
  private static final List<TextFault> CLOCK_CAUSES =
      List.of(TextFault.WEEKDAY, TextFault.DATE, TextFault.TIME);
  private static final int LOCATION_TOKENS = 4;

  private Arguments() {}

  /** Why arguments cannot be read, and the index of the one at fault. */
  record Mistake(TextFault cause, int argument) {}

  /** How many of the tokens after its name belong to a parameter. */
  static int count(Keyword keyword, List<Token> rest) {
    int wanted =
        switch (keyword.kind()) {
          case CLOCK -> rest.size() > 3 && rest.get(3).upper().matches(".M") ? 4 : 3;
          case END_CHARACTERS -> rest.size() > 1 && rest.get(1).text().matches("\\d+") ? 2 : 1;
          case LOCATION ->
              IntStream.rangeClosed(1, Math.min(LOCATION_TOKENS, rest.size()))
                  .filter(n -> read(keyword, rest.subList(0, n)).isPresent())
                  .findFirst()
                  .orElse(1);
          default -> 1;
        };
    return Math.min(wanted, rest.size());
  }

  /** Empty if they have the wrong shape. */
  static Optional<Object> read(Keyword keyword, List<Token> arguments) {
    return read(keyword, arguments.stream().map(Token::text).collect(Collectors.joining(" ")));
  }

  private static Optional<Object> read(Keyword keyword, String text) {
    try {
      return switch (keyword.kind()) {
        case SWITCH ->
            text.matches("[YyJjNn]") ? Optional.of(!text.equalsIgnoreCase("N")) : Optional.empty();
        case CHOICE ->
            keyword.info().choices().stream()
                .filter(choice -> letter(keyword, choice).equalsIgnoreCase(text))
                .findFirst();
        case TEXT -> {
          Matcher string = STRING.matcher(text);
          yield string.matches()
              ? Optional.of(PrinterText.unescape(string.group(1)))
              : Optional.empty();
        }
        default -> Optional.of(keyword.kind().parse(keyword.info(), text));
      };
    } catch (IllegalArgumentException unreadable) {
      return Optional.empty();
    }
  }

  /** For arguments that {@link #read} refuses. */
  static Mistake mistake(Keyword keyword, List<Token> arguments) {
    if (arguments.isEmpty()) {
      return new Mistake(TextFault.ARGUMENT_SYNTAX, 0);
    }
    return switch (keyword.kind()) {
      case CLOCK -> clockMistake(keyword, arguments);
      case HOURS -> new Mistake(TextFault.TIME, 0);
      case TEXT ->
          new Mistake(
              STRING.matcher(arguments.get(0).text()).matches()
                  ? TextFault.CONTROL_CHARACTER
                  : TextFault.ARGUMENT_SYNTAX,
              0);
      default -> new Mistake(TextFault.ARGUMENT_SYNTAX, 0);
    };
  }

  /** Tries each part among parts that are known to be right. */
  private static Mistake clockMistake(Keyword keyword, List<Token> arguments) {
    for (int i = 0; i < ANY_CLOCK.size(); i++) {
      var trial = new ArrayList<>(ANY_CLOCK);
      trial.set(i, i < arguments.size() ? arguments.get(i).text() : "");
      if (read(keyword, String.join(" ", trial)).isEmpty()) {
        return new Mistake(CLOCK_CAUSES.get(i), Math.min(i, arguments.size() - 1));
      }
    }
    return new Mistake(TextFault.HOUR_MODE, arguments.size() - 1);
  }

  /** The allowed arguments, as they are written in DB 1. */
  static String allowed(Keyword keyword) {
    return switch (keyword.kind()) {
      case SWITCH -> "Y or N";
      case CHOICE ->
          keyword.info().choices().stream()
              .map(choice -> letter(keyword, choice) + " (" + choice + ")")
              .collect(Collectors.joining(", "));
      case TEXT -> keyword.info().allowed() + ", in quotation marks";
      default -> keyword.info().allowed();
    };
  }

  static String write(Keyword keyword, Object value) {
    String text = value.toString();
    return switch (keyword.kind()) {
      case SWITCH -> (Boolean) value ? "Y" : "N";
      case CHOICE -> letter(keyword, value);
      case TEXT -> '"' + PrinterText.escape(text) + '"';
      case LOCATION -> keyword.section() == Section.CLP ? text.replace('Y', 'W') : text;
      case CLOCK ->
          keyword.attribute() == Literals.TEXT_DB1__PROMPT_TIME ? text.replace(".XX ", ". ") : text;
      default -> text;
    };
  }

  private static String letter(Keyword keyword, Object choice) {
    EEnumLiteral literal =
        ((EEnum) keyword.attribute().getEType()).getEEnumLiteral(((Enumerator) choice).getValue());
    return Annotations.detail(literal, "keyword").orElseThrow();
  }
}
