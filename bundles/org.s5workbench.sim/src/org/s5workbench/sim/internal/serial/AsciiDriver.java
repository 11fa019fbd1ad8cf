package org.s5workbench.sim.internal.serial;

import java.util.ArrayDeque;
import java.util.Deque;
import org.s5workbench.sim.SerialPort.Disturbance;
import org.s5workbench.sim.internal.machine.Machine;

/** The ASCII driver (section 12.5). */
final class AsciiDriver implements Driver {
  private static final int XON = 0x11;
  private static final int XOFF = 0x13;
  private static final int RUB_OUT = 0x7F;
  private static final int DELAY_EXCEEDED = 0x01;

  private final AsciiMode mode;
  private final Framing framing;
  private final int end;
  private final long characterDelay;
  private final Mailbox sendBox;
  private final Mailbox receiveBox;
  private final InputBuffer input = new InputBuffer();
  private final Deque<Integer> flowControl = new ArrayDeque<>();

  /** Null unless the mode prints. */
  private final PageLayout layout;

  /** Null while nothing is being sent. */
  private byte[] output;

  private int position;
  private boolean held;
  private long pause;
  private long pauseEnd = NEVER;
  private boolean permitted;
  private int latest;
  private int frameError;
  private long frameEnd = NEVER;

  AsciiDriver(Machine m, DriverParameters set, int modeNumber) {
    mode = AsciiMode.of(modeNumber);
    framing = Framing.of(set, mode.prints() ? 1 : 0);
    end = mode.end(set);
    characterDelay = set.time(6, 10);
    layout = mode.prints() ? new PageLayout(set) : null;
    sendBox = Mailbox.driverSend(m);
    receiveBox = Mailbox.driverReceive(m);
  }

  @Override
  public Framing framing() {
    return framing;
  }

  @Override
  public void poll() {
    if (output == null && sendBox.isPermitted()) {
      Frame frame = mode.toSend(sendBox.read(), end);
      if (frame.error() == 0) {
        output = mode.prints() ? layout.format(frame.data()) : frame.data();
        position = 0;
      } else {
        endSending(frame.error());
      }
    }
    if (!mode.prints()) {
      announcePermit();
      input.deliver(receiveBox, false);
      announcePermit();
    }
  }

  private void announcePermit() {
    if (mode.interprets() && permitted != receiveBox.isPermitted()) {
      permitted = !permitted;
      // On a slow line, two changes that are still to be told cancel each other.
      if (flowControl.size() > 1) {
        flowControl.removeLast();
      } else {
        flowControl.add(permitted ? XON : XOFF);
      }
    }
  }

  private void endSending(int error) {
    output = null;
    sendBox.setCoordination(error);
  }

  @Override
  public int transmit(long now) {
    if (pause > 0) {
      pauseEnd = now + pause;
      pause = 0;
    }
    if (!flowControl.isEmpty()) {
      return flowControl.remove();
    } else if (output == null || pauseEnd != NEVER) {
      return NOTHING;
    } else if (position == output.length) {
      endSending(0);
      return NOTHING;
    } else if (held) {
      return NOTHING;
    }
    int character = output[position++] & 0xFF;
    pause = mode.prints() ? layout.pauseAfter(character) : 0;
    return character;
  }

  @Override
  public void receive(int character, Disturbance disturbance, long now) {
    boolean interpreted = disturbance == null && mode.interprets();
    if (interpreted && (character == XON || character == XOFF)) {
      held = character == XOFF;
    } else if (mode.prints()) {
      if (disturbance == Disturbance.BREAK && output != null) {
        endSending(Frame.BREAK);
      }
    } else if (disturbance == Disturbance.BREAK) {
      frameError = Frame.BREAK;
      endFrame(0);
    } else if (interpreted && character == RUB_OUT) {
      input.rubOut();
      latest >>>= Byte.SIZE;
      frameEnd = input.length() == 0 && frameError == 0 ? NEVER : now + characterDelay;
    } else {
      take(character, disturbance, now);
    }
  }

  private void take(int character, Disturbance disturbance, long now) {
    if (disturbance != null && frameError == 0) {
      frameError = Frame.errorOf(disturbance);
    }
    input.append(character);
    latest = latest << Byte.SIZE | character;
    frameEnd = now + characterDelay;
    if (mode.ends(end, latest, input.length())) {
      endFrame(0);
    }
  }

  private void endFrame(int remark) {
    if (frameError == 0) {
      input.store(remark);
    } else {
      input.discard();
      input.report(frameError);
    }
    frameError = 0;
    frameEnd = NEVER;
  }

  @Override
  public long deadline() {
    return Math.min(frameEnd, pauseEnd);
  }

  @Override
  public void expire(long now) {
    if (now >= pauseEnd) {
      pauseEnd = NEVER;
    } else {
      endFrame(DELAY_EXCEEDED);
    }
  }
}
