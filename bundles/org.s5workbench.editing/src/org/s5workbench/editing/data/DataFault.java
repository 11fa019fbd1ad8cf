package org.s5workbench.editing.data;

/** Why a listing cannot be shown as a table. */
public final class DataFault extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;

  DataFault(int line, String message) {
    super(message);
    this.line = line;
  }

  /** From 1. */
  public int line() {
    return line;
  }
}
