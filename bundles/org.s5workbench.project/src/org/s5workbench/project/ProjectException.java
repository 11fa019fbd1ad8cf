package org.s5workbench.project;

import java.nio.file.Path;
import java.util.List;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Problem;

/** A file that cannot be read or written. The message is for the user, and names file and cause. */
public final class ProjectException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public ProjectException(String message) {
    this(new Message(Problem.Code.OTHER.id(), message, List.of()));
  }

  public ProjectException(String message, Throwable cause) {
    this(message);
    initCause(cause);
  }

  /** About a file or folder as a whole. The rest is as in {@link Message#of}. */
  public ProjectException(Path file, String id, String format, Object... arguments) {
    this(Problem.error(file.toString(), 0, Message.of(id, format, arguments)));
  }

  /** About no file in particular. */
  public ProjectException(Message reason) {
    this(Problem.error("", 0, reason));
  }

  public ProjectException(Problem problem) {
    this(problem, problem.placeAndMessage());
  }

  /** For a message that says more than the problem, such as a list of which it is the first. */
  public ProjectException(Problem problem, String message) {
    super(message);
    this.problem = problem;
  }

  /** File, line, id and arguments. The file is empty if the failure is about none. */
  public Problem problem() {
    return problem;
  }

  /** Notes the cause, and gives this exception. */
  public ProjectException because(Throwable cause) {
    initCause(cause);
    return this;
  }
}
