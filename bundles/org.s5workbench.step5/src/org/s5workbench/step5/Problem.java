package org.s5workbench.step5;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A message about a place in a user's file.
 *
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1
 * @param length how many characters the message is about
 * @param id as in {@link Message}; it and the arguments only repeat the message, so equality leaves
 *     them out
 */
public record Problem(
    Severity severity,
    String file,
    int line,
    int column,
    int length,
    String message,
    Code code,
    String id,
    List<String> arguments) {
  /** An error is what STEP 5 would refuse or the CPU lacks; a warning shows only at run time. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** The kinds of problem that a tool can mend. More may be added. */
  public enum Code {
    OTHER,
    MISSING_BLOCK,
    MISSING_BLOCK_END,
    UNKNOWN_SYMBOL,
    UNKNOWN_LABEL,
    UNKNOWN_PARAMETER,
    /** The name or parameter list of a call is not that of the called block. */
    OUTDATED_CALL,
    /** The line would be valid in the other mnemonics. */
    OTHER_MNEMONICS;

    /** The id of the messages of this kind. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Code ofId(String id) {
      return Stream.of(values()).filter(code -> code.id().equals(id)).findFirst().orElse(OTHER);
    }
  }

  public Problem {
    arguments = List.copyOf(arguments);
  }

  public Problem(
      Severity severity, String file, int line, int column, int length, Message message) {
    this(
        severity,
        file,
        line,
        column,
        length,
        message.text(),
        Code.ofId(message.id()),
        message.id(),
        message.arguments());
  }

  public Problem(
      Severity severity, String file, int line, int column, int length, String message, Code code) {
    this(severity, file, line, column, length, message, code, code.id(), List.of());
  }

  public Problem(Severity severity, String file, int line, int column, int length, String message) {
    this(severity, file, line, column, length, message, Code.OTHER);
  }

  public Problem with(Code newCode) {
    return new Problem(
        severity, file, line, column, length, message, newCode, newCode.id(), arguments);
  }

  /** Another problem at the same place. */
  public Problem with(Severity newSeverity, Message newMessage) {
    return new Problem(newSeverity, file, line, column, length, newMessage);
  }

  public static Problem inFile(Severity severity, String file, Message message) {
    return new Problem(severity, file, 0, 0, 0, message);
  }

  public static Problem inFile(Severity severity, String file, String message) {
    return new Problem(severity, file, 0, 0, 0, message);
  }

  /** An error about a whole line, or with 0 about the whole file. */
  public static Problem error(String file, int line, Message message) {
    return new Problem(Severity.ERROR, file, line, Math.min(line, 1), 0, message);
  }

  /** As {@link #error}. */
  public static Problem warning(String file, int line, Message message) {
    return error(file, line, message).with(Severity.WARNING, message);
  }

  /** The message with its id and arguments. */
  public Message reason() {
    return new Message(id, message, arguments);
  }

  /** As in {@code file:line: message}, the form that an exception has. */
  public String placeAndMessage() {
    return file.isEmpty() ? message : file + (line == 0 ? "" : ":" + line) + ": " + message;
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Problem problem && identity().equals(problem.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  private List<Object> identity() {
    return Arrays.asList(severity, file, line, column, length, message, code);
  }

  /** As in {@code file:line:column: error: message}. */
  @Override
  public String toString() {
    String place = line == 0 ? file : file + ":" + line + ":" + column;
    return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
