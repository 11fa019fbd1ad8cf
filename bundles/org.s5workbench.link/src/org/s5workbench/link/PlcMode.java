package org.s5workbench.link;

/** The operating mode, as far as a CPU on a link tells it. */
public enum PlcMode {
  RUN,
  STOP,
  UNKNOWN;

  @Override
  public String toString() {
    return this == UNKNOWN ? "unknown" : name();
  }
}
