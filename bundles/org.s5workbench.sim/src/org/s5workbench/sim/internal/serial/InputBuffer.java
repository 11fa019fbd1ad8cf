package org.s5workbench.sim.internal.serial;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** The frame that is being received, and the frames and errors that wait for the program. */
final class InputBuffer {
  private static final int MAX_FRAMES = 100;
  private static final int TOO_MANY_FRAMES = 0x09;
  private static final int BEYOND_MAILBOX = 0x0B;
  private static final int NO_MAILBOX = 0x0F;

  private final Deque<Frame> waiting = new ArrayDeque<>();
  private final byte[] current = new byte[Frame.BUFFER_BYTES];
  private int waitingBytes;
  private int length;
  private boolean overflowed;

  /** The length of the current frame, including the bytes that found no room. */
  int length() {
    return length;
  }

  void append(int character) {
    overflowed |= waitingBytes + length >= Frame.BUFFER_BYTES;
    if (!overflowed) {
      current[length] = (byte) character;
    }
    length++;
  }

  boolean hasOverflowed() {
    return overflowed;
  }

  void rubOut() {
    length = Math.max(0, length - 1);
  }

  void discard() {
    length = 0;
    overflowed = false;
  }

  /** Ends the current frame. False if it found no room, which the program is told. */
  boolean store(int error) {
    boolean fits = !overflowed && waiting.size() < MAX_FRAMES;
    if (fits) {
      waiting.add(new Frame(Arrays.copyOf(current, length), error));
      waitingBytes += length;
    } else if (waiting.isEmpty() || waiting.getLast().error() != Frame.BUFFER_FULL) {
      report(Frame.BUFFER_FULL);
    }
    discard();
    return fits;
  }

  void report(int error) {
    if (waiting.size() < MAX_FRAMES) {
      waiting.add(Frame.failed(error));
    } else if (waiting.getLast().error() == 0) {
      waiting.add(new Frame(waiting.removeLast().data(), TOO_MANY_FRAMES));
    }
  }

  /**
   * Hands the oldest entry over, if the program permits it.
   *
   * @param counted whether the mailbox's first word takes the length
   */
  void deliver(Mailbox mailbox, boolean counted) {
    if (waiting.isEmpty() || !mailbox.isPermitted()) {
      return;
    }
    Frame frame = waiting.remove();
    byte[] data = frame.data();
    waitingBytes -= data.length;
    int first = counted ? 2 : 0;
    if (data.length == 0) {
      mailbox.setCoordination(frame.error());
    } else if (first + data.length > mailbox.size()) {
      mailbox.setCoordination(mailbox.size() == 0 ? NO_MAILBOX : BEYOND_MAILBOX);
    } else {
      if (counted) {
        mailbox.write(0, (byte) (data.length >> 8), (byte) data.length);
      }
      mailbox.write(first, data);
      mailbox.setCoordination(frame.error());
    }
  }
}
