package org.s5workbench.scenario.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.s5workbench.notation.Notation;

/**
 * One way to write a line. Its usage is both what the user is told and what is matched: words in
 * capitals are slots, the rest are the grammar's keywords.
 */
final class LineForm {
  private static final Map<String, String> SLOTS =
      Map.of(
          "OPERAND",
          Notation.OPERAND,
          "VALUE",
          Notation.VALUE,
          "DEPTH",
          "\\d{1,3}",
          "N",
          "\\d+",
          "FIELD",
          "[^\\s=]+",
          "TIME",
          "\\S+?(?:\\s+(?:us|ms|s|min|h))?",
          "\"TEXT\"",
          "\".*\\S.*\"");
  private static final Set<String> SIGNS = Set.of("=", "..");

  private static final List<String> STIMULI =
      List.of(
          "set OPERAND = VALUE",
          "plug|unplug MODULES",
          "interrupt BLOCK",
          "stop",
          "power on|off",
          "battery good|empty");
  private static final List<String> OTHERS =
      List.of(
          "cpu CPUS",
          "mnemonics LANGUAGE",
          "load PATH",
          "io MODULES",
          "controllers CPUS",
          "cp INTERFACES",
          "on cpu NUMBER",
          "test \"NAME\"",
          "cycle",
          "cycle COUNT",
          "wait DURATION",
          "restart cold|warm|retentive",
          "restart cold|warm|retentive alone",
          "retentivity on|off",
          "overall reset",
          "reload",
          "send l1 from N BYTES",
          "send cp N job N BYTES",
          "send BYTES",
          "fail cp N job N with ERROR",
          "expect sent l1 to N BYTES",
          "expect sent cp N job N BYTES",
          "expect sent BYTES",
          "expect mode = MODE",
          "expect error = ABBREVIATION",
          "expect no error",
          "expect no error ABBREVIATION",
          "expect rejected \"TEXT\"",
          "expect notice \"TEXT\"",
          "expect istack levels = LEVELS",
          "expect istack DEPTH error = ABBREVIATION",
          "expect istack DEPTH FIELD in VALUE .. VALUE",
          "expect istack DEPTH FIELD = VALUE",
          "expect istack FIELD in VALUE .. VALUE",
          "expect istack FIELD = VALUE",
          "expect bstack = BLOCKS",
          "expect status OPERAND = VALUE",
          "expect cycle time in TIME .. TIME",
          "expect OPERAND in VALUE .. VALUE",
          "expect OPERAND = VALUE");

  /** In the order in which they are tried. */
  static final List<LineForm> ALL =
      Stream.of(OTHERS.stream(), STIMULI.stream(), STIMULI.stream().map("after TIME "::concat))
          .flatMap(Function.identity())
          .map(LineForm::new)
          .toList();

  private final List<String> words;
  private final Pattern pattern;

  private LineForm(String usage) {
    words = List.of(usage.split(" "));
    var regex = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (i > 0) {
        regex.append(SIGNS.contains(word) || SIGNS.contains(words.get(i - 1)) ? "\\s*+" : "\\s++");
      }
      String part = isSlot(word) ? SLOTS.getOrDefault(word, ".+") : word.replace(".", "\\.");
      regex.append('(').append(part).append(')');
    }
    pattern = Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
  }

  static boolean isSlot(String word) {
    return word.chars().anyMatch(Character::isUpperCase);
  }

  /** Has a group for each word. */
  Matcher matcher(CharSequence line) {
    return pattern.matcher(line);
  }

  /** What the generated parser calls the token of a group. */
  String tokenName(int group, String text) {
    String word = words.get(group - 1);
    if (!isSlot(word)) {
      return "'" + text.toLowerCase(Locale.ROOT) + "'";
    }
    return word.equals("DEPTH") ? "RULE_NUMBER" : "RULE_TEXT";
  }

  /** How many of a line's first words are keywords of this form. */
  int keywordsIn(List<String> line) {
    int count = 0;
    while (count < Math.min(line.size(), words.size())
        && List.of(words.get(count).split("\\|")).contains(line.get(count))) {
      count++;
    }
    return count;
  }

  /** The keywords, signs and slots that may follow these words. A slot may take several words. */
  Stream<String> wordsAfter(List<String> typed) {
    return wordsAfter(typed, 0);
  }

  private Stream<String> wordsAfter(List<String> typed, int index) {
    if (index == words.size()) {
      return Stream.empty();
    }
    String word = words.get(index);
    List<String> choices = List.of(word.split("\\|"));
    if (typed.isEmpty()) {
      return choices.stream();
    }
    int beforeSign = (int) typed.stream().takeWhile(it -> !SIGNS.contains(it)).count();
    int most = isSlot(word) ? beforeSign : choices.contains(typed.get(0)) ? 1 : 0;
    return IntStream.rangeClosed(1, most)
        .boxed()
        .filter(
            count ->
                !isSlot(word)
                    || String.join(" ", typed.subList(0, count))
                        .matches(SLOTS.getOrDefault(word, ".+")))
        .flatMap(count -> wordsAfter(typed.subList(count, typed.size()), index + 1));
  }

  Stream<String> firstWords() {
    return Stream.of(words.get(0).split("\\|"));
  }

  @Override
  public String toString() {
    return String.join(" ", words).replace(" .. ", "..");
  }
}
