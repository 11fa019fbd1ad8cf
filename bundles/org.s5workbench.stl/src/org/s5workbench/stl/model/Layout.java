package org.s5workbench.stl.model;

/** The usual columns of a listing's lines. The parts are given as they are written. */
public final class Layout {
  public static final int LABEL_WIDTH = 6;
  public static final int OPERATION_WIDTH = 4;

  private Layout() {}

  public static String statement(String label, String operation, String operand) {
    return (pad(label, LABEL_WIDTH) + ":" + pad(operation, OPERATION_WIDTH) + operand)
        .stripTrailing();
  }

  public static String parameter(String name, String operand) {
    return (pad(name, LABEL_WIDTH) + ":" + operand).stripTrailing();
  }

  public static String declaration(String name, String type) {
    return "DECL: %-4s %s".formatted(name, type);
  }

  public static String row(String number, String format, String value) {
    return "%5s: %s = %s;".formatted(number, format, value);
  }

  /** The comment comes with its semicolon. */
  public static String commented(String text, String comment) {
    return pad(text, Spelling.COMMENT_COLUMN) + comment;
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
