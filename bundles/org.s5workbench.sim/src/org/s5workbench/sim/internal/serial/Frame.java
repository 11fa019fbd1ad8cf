package org.s5workbench.sim.internal.serial;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.s5workbench.sim.SerialPort;

/**
 * The data of a message, and what the coordination byte is to say of it.
 *
 * @param error 0 if there is none
 */
record Frame(byte[] data, int error) {
  /** The size of the output buffer, and that of the input buffer. */
  static final int BUFFER_BYTES = 1024;

  static final int BUFFER_FULL = 0x07;
  static final int BAD_PARAMETER = 0x0D;
  static final int NO_SEND_MAILBOX = 0x11;
  static final int BEYOND_SEND_MAILBOX = 0x13;
  static final int BREAK = 0x1B;

  static Frame failed(int error) {
    return new Frame(new byte[0], error);
  }

  /** From a send mailbox whose first word counts the bytes that follow. */
  static Frame counted(byte[] mailbox) {
    if (mailbox.length < 2) {
      return failed(NO_SEND_MAILBOX);
    }
    return part(mailbox, 2, ByteBuffer.wrap(mailbox).getChar());
  }

  static Frame part(byte[] mailbox, int first, int length) {
    if (length > BUFFER_BYTES) {
      return failed(BUFFER_FULL);
    }
    return first + length > mailbox.length
        ? failed(BEYOND_SEND_MAILBOX)
        : new Frame(Arrays.copyOfRange(mailbox, first, first + length), 0);
  }

  static int errorOf(SerialPort.Disturbance disturbance) {
    return switch (disturbance) {
      case PARITY -> 0x03;
      case FRAMING -> 0x19;
      case BREAK -> BREAK;
    };
  }
}
