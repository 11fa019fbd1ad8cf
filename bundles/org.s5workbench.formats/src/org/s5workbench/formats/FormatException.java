package org.s5workbench.formats;

import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** A file that cannot be read or written. The message names the file, the place and the cause. */
public final class FormatException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;
  private final boolean otherKind;

  /** About the file as a whole. The rest is as in {@link Message#of}. */
  public FormatException(String fileName, String id, String format, Object... arguments) {
    this(fileName, 0, id, format, arguments);
  }

  /** About one line, from 1, of a text file. */
  public FormatException(String fileName, int line, String id, String format, Object... arguments) {
    this(Problem.error(fileName, line, Message.of(id, format, arguments)));
  }

  public FormatException(Problem problem) {
    this(problem, false);
  }

  private FormatException(Problem problem, boolean otherKind) {
    super(problem.placeAndMessage());
    this.problem = problem;
    this.otherKind = otherKind;
  }

  /** The file is not damaged, but something else than was expected. */
  public static FormatException otherKind(
      String fileName, int line, String id, String format, Object... arguments) {
    return new FormatException(
        Problem.error(fileName, line, Message.of(id, format, arguments)), true);
  }

  public boolean isOtherKind() {
    return otherKind;
  }

  public Problem problem() {
    return problem;
  }
}
