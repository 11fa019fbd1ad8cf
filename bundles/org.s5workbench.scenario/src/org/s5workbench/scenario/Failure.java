package org.s5workbench.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/**
 * One reason why a test failed.
 *
 * @param file the scenario, or a listing that it loads
 * @param line from 1, or 0 for the file as a whole
 * @param mismatch present if an expectation did not hold
 * @param details further lines, such as why the CPU stopped
 * @param reason the id, the arguments and the text of the message, without "error:" in front
 * @param links the lines of files that some of the details name; this and the reason only repeat
 *     the texts, so equality leaves them out
 */
public record Failure(
    String file,
    int line,
    String message,
    Optional<Mismatch> mismatch,
    List<String> details,
    Message reason,
    Map<String, Link> links) {
  /** The two sides of an expectation. */
  public record Mismatch(String expected, String actual) {}

  /** A line of a file, from 1. */
  public record Link(String file, int line) {}

  public Failure {
    details = List.copyOf(details);
    links = Map.copyOf(links);
  }

  public Failure(
      String file, int line, String message, Optional<Mismatch> mismatch, List<String> details) {
    this(
        file,
        line,
        message,
        mismatch,
        details,
        new Message(Problem.Code.OTHER.id(), message, List.of()),
        Map.of());
  }

  public Failure(String file, int line, String message) {
    this(file, line, message, Optional.empty(), List.of());
  }

  /** {@code file:line: message}, then the details, indented. */
  public List<String> lines() {
    String place = line == 0 ? file : file + ":" + line;
    return Stream.concat(Stream.of(place + ": " + message), details.stream().map("  "::concat))
        .toList();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Failure failure && identity().equals(failure.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  private List<Object> identity() {
    return Arrays.asList(file, line, message, mismatch, details);
  }
}
