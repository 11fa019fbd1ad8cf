package org.s5workbench.step5.code;

/** What a statement can read or write besides its operand. */
public enum Storage {
  ACCU1,
  ACCU2,
  ACCU3,
  ACCU4,
  /** The base address register. */
  BR,
  RLO,
  STA,
  OR,
  /** The negated first scan bit. While it is 0, a scan starts a new RLO and ignores the old one. */
  ERAB,
  CC1,
  CC0,
  OV,
  OS,
  /** The stack of open brackets. */
  BRACKETS,
  /** The start of the open data block. */
  DBA,
  /** The length of the open data block. */
  DBL,
  /** The step address counter. Only a jump to a computed address counts as writing it. */
  SAC,
  /** Any memory, reached by an absolute address. */
  MEMORY,
  /** Global memory and pages, where the peripherals lie too. */
  BUS
}
