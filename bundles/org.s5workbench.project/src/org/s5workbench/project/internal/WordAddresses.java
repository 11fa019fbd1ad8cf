package org.s5workbench.project.internal;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.s5workbench.model.text.Lines;

/** Tells the word addresses and line numbers of one text from its labels and titles. */
final class WordAddresses {
  private static final Pattern JUMP =
      Pattern.compile("(?i)\\b(?:J[UCZNPMO]|JOS|SP[ABZNPMOS])\\s*=\\s*([^\\s;]+)");
  private static final Pattern ADDRESSED_LINE =
      Pattern.compile(
          "(?m)^[ \\t]*+\\d\\p{XDigit}{3}[ \\t]*+(?:\\w{1,4}[ \\t]*+)?:(?![ \\t]*+[Kk])");
  private static final Pattern ADDRESSED_HEADING =
      Pattern.compile(
          "(?im)^[ \\t]*+(?:SEGMENT|NETZWERK)[ \\t]*+\\d++[ \\t]++00\\p{XDigit}{2}(?!\\S)");
  private static final Pattern IN_FRONT =
      Pattern.compile(
          "\\s*+(\\d[\\dA-Fa-fOIl]{3,4}|O[O0][\\dA-FOIl]{2}|\\d{1,3})(?::(?=\\s+\\w{0,4}\\s*:)|(?=[\\s:]|$))");
  private static final Pattern MACHINE_WORD = Pattern.compile(" +(\\p{XDigit}{4})(?= .*:)");
  private static final Pattern IN_TITLE = Pattern.compile("0\\p{XDigit}{3}(?:\\s+(.*))?");
  private static final int ADDRESS_DIGITS = 4;

  private final Set<String> jumpTargets;
  private final boolean evident;

  WordAddresses(String text) {
    jumpTargets =
        JUMP.matcher(text).results().map(jump -> upper(jump.group(1))).collect(Collectors.toSet());
    evident = mayBeIn(text);
  }

  /** A quick test, which a listing without addresses hardly ever passes. */
  static boolean mayBeIn(String text) {
    Matcher line = ADDRESSED_LINE.matcher(text);
    Matcher heading = ADDRESSED_HEADING.matcher(text);
    // Each check of a project comes here, so the patterns skip the many lines that start with a
    // colon.
    for (int at = 0; at < text.length(); at = Lines.next(text, Lines.end(text, at))) {
      int first = at;
      while (first < text.length() - 1 && text.charAt(first) == ' ') {
        first++;
      }
      if (text.charAt(first) != ':'
          && (line.region(at, text.length()).lookingAt()
              || heading.region(at, text.length()).lookingAt())) {
        return true;
      }
    }
    return false;
  }

  boolean isJumpTarget(String name) {
    return jumpTargets.contains(upper(name));
  }

  /** The line without its address, and the machine code behind that; empty if it has none. */
  Optional<String> dropFrom(String line) {
    Matcher address = IN_FRONT.matcher(line);
    if (!address.lookingAt() || isJumpTarget(address.group(1))) {
      return Optional.empty();
    }
    String rest = line.substring(address.end());
    if (address.group(1).length() < ADDRESS_DIGITS) {
      // A short number may also name a parameter.
      String code = TypedLine.of(rest).code().replaceFirst("^\\s*\\w{0,4}\\s*:", "").strip();
      return Optional.of(rest).filter(numbered -> TypedCode.startsWithStatement(code));
    }
    Matcher word = MACHINE_WORD.matcher(rest);
    int end = 0;
    while (word.region(end, rest.length()).lookingAt() && !isJumpTarget(word.group(1))) {
      end = word.end();
    }
    return Optional.of(rest.substring(end));
  }

  /** What follows a segment's number, without the address. */
  String dropFromTitle(String title) {
    Matcher address = IN_TITLE.matcher(title);
    return evident && address.matches() ? Objects.requireNonNullElse(address.group(1), "") : title;
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
