package org.s5workbench.sim.internal.serial;

/** The modes of the ASCII driver, in the order of their numbers (table 12.21). */
enum AsciiMode {
  COUNTED(0, 64),
  ONE_END(1, 0x0D),
  TWO_ENDS(2, 0x0D0A),
  ONE_END_INTERPRETED(1, 0x0D),
  TWO_ENDS_INTERPRETED(2, 0x0D0A),
  PRINTER(1, 0x04),
  PRINTER_COUNTED(0, 0),
  COUNTED_INTERPRETED(0, 64);

  /** How many characters end a frame; 0 where its length is given. */
  final int endCharacters;

  private final int usualEnd;

  AsciiMode(int endCharacters, int usualEnd) {
    this.endCharacters = endCharacters;
    this.usualEnd = usualEnd;
  }

  static AsciiMode of(int number) {
    return number >= 1 && number <= values().length ? values()[number - 1] : COUNTED;
  }

  boolean interprets() {
    return compareTo(ONE_END_INTERPRETED) >= 0;
  }

  boolean prints() {
    return this == PRINTER || this == PRINTER_COUNTED;
  }

  /** Word 7 of the parameter set: the end characters, or the length of a received frame. */
  int end(DriverParameters set) {
    return set.word(7, 0, endCharacters == 0 ? Frame.BUFFER_BYTES : 0xFFFF, usualEnd);
  }

  /**
   * @param latest the last characters of a frame, the newest in the low byte
   */
  boolean ends(int end, int latest, int length) {
    return endCharacters == 0
        ? length == end
        : length >= endCharacters && ((latest ^ end) & (1 << Byte.SIZE * endCharacters) - 1) == 0;
  }

  Frame toSend(byte[] mailbox, int end) {
    if (endCharacters == 0) {
      Frame frame = Frame.counted(mailbox);
      return frame.error() == 0 && frame.data().length == 0
          ? Frame.failed(Frame.BAD_PARAMETER)
          : frame;
    }
    int latest = 0;
    for (int length = 1; length <= mailbox.length; length++) {
      latest = latest << Byte.SIZE | mailbox[length - 1] & 0xFF;
      if (ends(end, latest, length)) {
        return Frame.part(mailbox, 0, prints() ? length - 1 : length);
      }
    }
    return Frame.failed(mailbox.length == 0 ? Frame.NO_SEND_MAILBOX : Frame.BEYOND_SEND_MAILBOX);
  }
}
