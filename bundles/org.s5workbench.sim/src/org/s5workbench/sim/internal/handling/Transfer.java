package org.s5workbench.sim.internal.handling;

import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;

/** The data of one job on their way between a CPU and its processor, a frame at a time. */
final class Transfer {
  // Section 12.2.3, at BLGR.
  private static final long SEND_NANOS = 1_070_000;
  private static final long SEND_BYTE_NANOS = 2500;
  private static final long RECEIVE_NANOS = 1_280_000;
  private static final long RECEIVE_BYTE_NANOS = 5000;

  final boolean sends;
  final int slot;
  final StatusWord status;
  private final TransferArea field;

  /** Null until a FETCH has its answer. */
  byte[] data;

  private int position;

  Transfer(Machine m, boolean sends, TransferArea field, StatusWord status) throws Refusal {
    this.sends = sends;
    this.slot = m.slot;
    this.field = field;
    this.status = status;
    int bytes = field.locate(m).bytes();
    data = sends ? new byte[bytes] : null;
  }

  boolean hasBegun() {
    return position > 0;
  }

  /** True after the last frame. */
  boolean moveFrame(Machine m, int frameBytes) throws Refusal {
    ByteSpan span = field.locate(m);
    boolean cut = !sends && field.length() == TransferArea.JOKER;
    int length = cut ? Math.min(data.length, span.bytes()) : data.length;
    HandlingError.AREA_TOO_SHORT.unless(length <= span.bytes());
    int end = Math.min(length, position + frameBytes);
    m.now += sends ? SEND_NANOS : RECEIVE_NANOS;
    for (; position < end; position++) {
      m.now += sends ? SEND_BYTE_NANOS : RECEIVE_BYTE_NANOS;
      if (sends) {
        data[position] = (byte) span.read(position);
      } else {
        span.write(position, data[position]);
      }
    }
    boolean last = position >= length;
    int complete = sends ? StatusWord.SENT : StatusWord.RECEIVED;
    status.showProgress(
        m, complete | StatusWord.TRANSFERRING, last ? complete : StatusWord.TRANSFERRING, position);
    return last;
  }

  void abandon(Machine m) throws Refusal {
    status.showProgress(m, StatusWord.TRANSFERRING, 0, position);
  }
}
