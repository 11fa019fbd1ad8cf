package org.s5workbench.sim.internal.multi;

import org.s5workbench.sim.internal.alu.Status;

/** The condition code byte of the communication OBs (tables 10-3 to 10-5). */
enum ResultCode {
  DONE(0),
  NO_COORDINATOR(33),
  ILLEGAL_MODE(35),
  ILLEGAL_CPU_COUNT(36),
  ILLEGAL_LIST_AREA(37),
  RESERVED_LIST_BLOCK(38),
  LIST_BLOCK_MISSING(39),
  LIST_BEYOND_BLOCK(40),
  MALFORMED_LIST(41),
  TOO_MANY_FIELDS(42),
  ILLEGAL_RECEIVER(65),
  ILLEGAL_SENDER(66),
  NOT_INITIALIZED(67),
  DAMAGED(68),
  ILLEGAL_AREA(69),
  RESERVED_BLOCK(70),
  BLOCK_MISSING(71),
  FIELD_BEYOND_BLOCK(72),
  BLOCK_TOO_SHORT(73),
  FULL(129),
  EMPTY(130);

  private static final int WARNING = 0x80;
  private static final int ERROR = 0x40;

  final int code;

  ResultCode(int code) {
    this.code = code;
  }

  /** The condition codes that the OB leaves (table 10-1). */
  int status() {
    int codes = (code & WARNING) != 0 ? Status.CC1 : (code & ERROR) != 0 ? Status.CC0 : 0;
    return this == DONE ? 0 : Status.RLO | codes;
  }
}
