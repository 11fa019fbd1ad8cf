package org.s5workbench.formats;

/** A file that cannot be read or written. The message names the file, the place and the cause. */
public final class FormatException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean otherKind;

  public FormatException(String fileName, String cause) {
    this(fileName + ": " + cause, false);
  }

  private FormatException(String message, boolean otherKind) {
    super(message);
    this.otherKind = otherKind;
  }

  /** The file is not damaged, but something else than was expected. */
  public static FormatException otherKind(String place, String cause) {
    return new FormatException(place + ": " + cause, true);
  }

  public boolean isOtherKind() {
    return otherKind;
  }

  /** About one line, from 1, of a text file. */
  public FormatException(String fileName, int line, String cause) {
    this(fileName + ":" + line, cause);
  }
}
