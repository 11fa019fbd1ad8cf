package org.s5workbench.editing.parameters;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.s5workbench.step5.ConstantFormat;
import org.s5workbench.step5.Mnemonics;

/**
 * The text of a data row, cut into the parts that an edit changes and those that it keeps.
 *
 * @param number with the blanks in front of it
 * @param middle from the colon up to the value
 * @param rest the semicolon and the comment
 */
record Row(String number, String middle, String value, String rest) {
  private static final Pattern PARTS =
      Pattern.compile(
          "(\\h*\\d+)(\\h*:\\h*[A-Za-z]{2}\\h*=\\h*)('(?:[^']|'')*+'|[^;]*[^;\\h])(.*)",
          Pattern.DOTALL);
  private static final Pattern BEFORE_COMMENT = Pattern.compile("; ( +);");

  /** Reads a line that the assembler has taken as a row. */
  static Row of(String line) {
    Matcher parts = PARTS.matcher(line);
    if (!parts.matches()) {
      throw new IllegalArgumentException(line + " is not a data row");
    }
    return new Row(parts.group(1), parts.group(2), parts.group(3), parts.group(4));
  }

  ConstantFormat format(Mnemonics mnemonics) {
    return ConstantFormat.ofLetters(middle.replaceAll("[:=\\h]", ""), mnemonics).orElseThrow();
  }

  /** A row without a comment, whose number is set like this one's. */
  Row sibling(String letters, String newValue) {
    return new Row(number, ": " + letters + " = ", newValue, ";");
  }

  Row at(int address) {
    String old = number.replaceAll("\\D", "");
    if (Integer.parseInt(old) == address) {
      return this;
    }
    String digits = Integer.toString(address);
    String indent = number.substring(0, number.length() - old.length());
    int kept = Math.max(0, number.length() - digits.length());
    boolean alignedRight = indent.endsWith(" ");
    return new Row((alignedRight ? " ".repeat(kept) : indent) + digits, middle, value, rest);
  }

  /** A comment that is set off by blanks stays in its column, as far as there is room. */
  Row with(String newValue) {
    Matcher gap = BEFORE_COMMENT.matcher(rest);
    if (!gap.lookingAt()) {
      return new Row(number, middle, newValue, rest);
    }
    int blanks = Math.max(0, gap.group(1).length() + value.length() - newValue.length());
    return new Row(
        number, middle, newValue, "; " + " ".repeat(blanks) + rest.substring(gap.end(1)));
  }

  /** The comment as a line of its own, for when the row's words go. */
  Optional<String> commentLine() {
    String comment = rest.replaceFirst("^\\h*;?\\h*;?", "").strip();
    return comment.isEmpty()
        ? Optional.empty()
        : Optional.of(" ".repeat(number.length()) + "; " + comment);
  }

  @Override
  public String toString() {
    return number + middle + value + rest;
  }
}
