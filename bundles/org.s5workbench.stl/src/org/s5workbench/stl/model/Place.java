package org.s5workbench.stl.model;

import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/**
 * A stretch of one line of a file.
 *
 * @param file the name of its {@link Source}
 * @param line from 1
 * @param column from 1
 */
public record Place(String file, int line, int column, int length) {
  public Problem problem(Problem.Severity severity, Message message) {
    return new Problem(severity, file, line, column, length, message);
  }

  public Problem problem(Problem.Severity severity, String message) {
    return new Problem(severity, file, line, column, length, message);
  }

  /** As in {@code file:line}. */
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
