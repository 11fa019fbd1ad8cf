package org.s5workbench.parameters.internal.text;

import org.s5workbench.parameters.CpuError;

/** The left byte of the code word for a fault in the textual DB 1 (table 11.1). */
enum TextFault {
  NO_END(0x01),
  UNTERMINATED(0x02),
  BLOCK_SYNTAX(0x03),
  PARAMETER_SYNTAX(0x04),
  ARGUMENT_SYNTAX(0x05),
  RANGE(0x06),
  NO_DATA_BLOCK(0x10),
  NO_ROOM(0x11),
  WEEKDAY(0x12),
  DATE(0x13),
  TIME(0x14),
  HOUR_MODE(0x15),
  TEXT_TOO_LONG(0x70),
  CONTROL_CHARACTER(0x71),
  NO_PARAMETER_BLOCK(0x73),
  END_AND_LENGTH(0x75);

  private final int code;

  TextFault(int code) {
    this.code = code;
  }

  CpuError in(Section section) {
    return error(section.code());
  }

  /** For a fault between the blocks, or of the text as a whole. */
  CpuError outsideBlocks() {
    return error(this == BLOCK_SYNTAX ? 0xF0 : 0xFF);
  }

  private CpuError error(int place) {
    return new CpuError("SYSFE", code << 8 | place);
  }
}
