package org.s5workbench.step5;

import java.util.List;

/** Text that is not valid STEP 5. The message is for the user and says what is allowed. */
public final class NotationException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public NotationException(String message) {
    this(message, Problem.Code.OTHER);
  }

  public NotationException(String message, Problem.Code code) {
    this(new Message(code.id(), message, List.of()));
  }

  public NotationException(Message reason) {
    super(reason.text(), null, false, false);
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }

  public Problem.Code code() {
    return Problem.Code.ofId(reason.id());
  }
}
