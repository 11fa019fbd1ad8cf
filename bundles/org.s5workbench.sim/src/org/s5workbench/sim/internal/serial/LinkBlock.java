package org.s5workbench.sim.internal.serial;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.s5workbench.sim.SerialPort.Disturbance;

/** A block of the 3964(R) procedure between its STX and its acknowledgement, as it comes in. */
final class LinkBlock {
  static final int STX = 0x02;
  static final int ETX = 0x03;
  static final int DLE = 0x10;
  static final int NAK = 0x15;

  static final int EMPTY = 0x05;
  static final int NO_STX = 0x11;
  static final int DELAY_EXCEEDED = 0x13;
  static final int NOT_REPEATED = 0x15;
  private static final int LONE_DLE = 0x0D;
  private static final int WRONG_CHECK = 0x17;

  /** The errors of a reception, the most important first (table 12.29). */
  private static final List<Integer> RANKING =
      List.of(
          Frame.BREAK,
          NOT_REPEATED,
          Frame.BUFFER_FULL,
          LONE_DLE,
          NO_STX,
          DELAY_EXCEEDED,
          0x03,
          0x19,
          WRONG_CHECK,
          0);

  private final InputBuffer input;
  private final boolean checked;
  private boolean escaped;
  private boolean closed;
  private int check;
  private int error;

  LinkBlock(InputBuffer input, boolean checked) {
    this.input = input;
    this.checked = checked;
    input.discard();
  }

  /** What is sent for these data once the partner has answered STX. */
  static byte[] encode(byte[] data, boolean checked) {
    var out = new ByteArrayOutputStream();
    for (byte each : data) {
      out.write(each);
      if (each == DLE) {
        out.write(DLE);
      }
    }
    out.write(DLE);
    out.write(ETX);
    if (checked) {
      int check = 0;
      for (byte each : out.toByteArray()) {
        check ^= each;
      }
      out.write(check);
    }
    return out.toByteArray();
  }

  /** True if that was the block's last character. */
  boolean take(int character, Disturbance disturbance) {
    if (disturbance != null) {
      note(Frame.errorOf(disturbance));
    }
    check ^= character;
    if (closed) {
      note(check == 0 ? 0 : WRONG_CHECK);
      return true;
    }
    if (escaped && character == ETX) {
      closed = true;
    } else if (escaped && character != DLE) {
      note(LONE_DLE);
    } else if (escaped || character != DLE) {
      input.append(character);
    }
    escaped = !escaped && character == DLE;
    return closed && !checked;
  }

  void note(int code) {
    if (RANKING.indexOf(code) < RANKING.indexOf(error)) {
      error = code;
    }
  }

  /** It is 0 also for a correct block that has found no room, because the buffer reports that. */
  int error() {
    if (error != 0 && input.hasOverflowed()) {
      note(Frame.BUFFER_FULL);
    }
    return error;
  }

  /** Whether nothing but one DLE has come. */
  boolean isAcknowledgement() {
    return escaped && input.length() == 0;
  }
}
