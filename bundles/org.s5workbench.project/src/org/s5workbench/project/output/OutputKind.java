package org.s5workbench.project.output;

import java.nio.file.Path;

/** What a command or wizard writes. */
public enum OutputKind {
  PROGRAM("a program file", "s5d"),
  SYMBOLS("a symbol list", "seq|csv|tsv|xlsx"),
  TEST_REPORT("a test report", "xml"),
  DOCUMENTATION("a program's documentation", "html?"),
  TRACE("a trace", "vcd|csv");

  private final String title;
  private final String extensions;

  OutputKind(String title, String extensions) {
    this.title = title;
    this.extensions = extensions;
  }

  String title() {
    return title;
  }

  boolean fitsName(Path file) {
    return file.toString().matches("(?is).*\\.(" + extensions + ")");
  }

  /** Whether such a file may be the only copy of somebody's work. */
  boolean mayBeOriginal() {
    return this == PROGRAM || this == SYMBOLS;
  }
}
