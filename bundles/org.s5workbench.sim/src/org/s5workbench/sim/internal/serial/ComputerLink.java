package org.s5workbench.sim.internal.serial;

import static org.s5workbench.sim.internal.serial.LinkBlock.DLE;
import static org.s5workbench.sim.internal.serial.LinkBlock.NAK;
import static org.s5workbench.sim.internal.serial.LinkBlock.STX;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.s5workbench.sim.SerialPort.Disturbance;
import org.s5workbench.sim.internal.machine.Machine;

/** The 3964(R) procedure (section 12.6). */
final class ComputerLink implements Driver {
  private static final int BLOCK_REFUSED = 0x09;
  private static final int CONNECTION_REFUSED = 0x0B;
  private static final int ABORTED = 0x0F;
  private static final int CONNECTION_TIMEOUT = 0x15;
  private static final int BLOCK_TIMEOUT = 0x17;
  private static final int BOTH_HIGH = 0x19;
  private static final int BOTH_LOW = 0x1D;

  private enum State {
    IDLE,
    CONNECTING,
    SENDING,
    AWAITING_ACKNOWLEDGEMENT,
    RECEIVING,
    AWAITING_REPEAT,
    /** Characters come that no STX has announced. */
    NOISE
  }

  private final LinkSettings settings;
  private final Mailbox sendBox;
  private final Mailbox receiveBox;
  private final InputBuffer input = new InputBuffer();
  private final Deque<Integer> output = new ArrayDeque<>();
  private State state = State.IDLE;
  private long deadline = NEVER;

  /** The time that starts when the output has gone; 0 if none does. */
  private long monitoring;

  /** Null while there is nothing to send. */
  private byte[] job;

  private int connects;
  private int sends;
  private boolean conflict;
  private LinkBlock block;
  private int receptions;

  ComputerLink(Machine m, LinkSettings settings) {
    this.settings = settings;
    sendBox = Mailbox.driverSend(m);
    receiveBox = Mailbox.driverReceive(m);
  }

  @Override
  public Framing framing() {
    return settings.framing();
  }

  @Override
  public void poll() {
    input.deliver(receiveBox, true);
    if (job == null && sendBox.isPermitted()) {
      Frame frame =
          settings.hasTimesInOrder()
              ? Frame.counted(sendBox.read())
              : Frame.failed(Frame.BAD_PARAMETER);
      if (frame.error() == 0) {
        job = LinkBlock.encode(frame.data(), settings.checked());
        connects = 0;
        sends = 0;
      } else {
        sendBox.setCoordination(frame.error());
      }
    }
    if (job != null && state == State.IDLE && output.isEmpty()) {
      connect();
    }
  }

  private void enter(State next, long monitored, int... characters) {
    state = next;
    deadline = NEVER;
    monitoring = monitored;
    IntStream.of(characters).forEach(output::add);
  }

  @Override
  public int transmit(long now) {
    if (!output.isEmpty()) {
      return output.remove();
    }
    if (state == State.SENDING) {
      state = State.AWAITING_ACKNOWLEDGEMENT;
    }
    if (monitoring > 0) {
      deadline = now + monitoring;
      monitoring = 0;
    }
    return NOTHING;
  }

  @Override
  public void receive(int character, Disturbance disturbance, long now) {
    int sound = disturbance == null ? character : NOTHING;
    boolean broken = disturbance == Disturbance.BREAK;
    switch (state) {
      case CONNECTING, SENDING, AWAITING_ACKNOWLEDGEMENT -> {
        if (broken) {
          giveUp(Frame.BREAK);
        } else {
          answered(sound);
        }
      }
      case RECEIVING -> {
        awaitCharacter(now);
        if (block.take(character, disturbance)) {
          endBlock();
        }
      }
      case NOISE -> awaitCharacter(now);
      default -> {
        if (sound == STX) {
          conflict = false;
          accept();
        } else if (state == State.IDLE && broken) {
          input.report(Frame.BREAK);
        } else if (broken) {
          block.note(Frame.BREAK);
        } else if (state == State.IDLE && sound != NAK) {
          enter(State.NOISE, settings.characterDelay());
        }
      }
    }
  }

  private void awaitCharacter(long now) {
    monitoring = 0;
    deadline = now + settings.characterDelay();
  }

  private void connect() {
    conflict = false;
    enter(State.CONNECTING, settings.timeout(), STX);
  }

  private void answered(int character) {
    if (state == State.SENDING) {
      if (character == NAK) {
        sendAgain(ABORTED);
      }
    } else if (state == State.AWAITING_ACKNOWLEDGEMENT) {
      if (character == DLE) {
        endJob(0);
      } else {
        sendAgain(BLOCK_REFUSED);
      }
    } else if (character == DLE) {
      enter(State.SENDING, settings.timeout());
      for (byte each : job) {
        output.add(each & 0xFF);
      }
    } else if (character == STX) {
      conflict = true;
      if (!settings.highPriority()) {
        accept();
      }
    } else {
      connectAgain(CONNECTION_REFUSED);
    }
  }

  private void connectAgain(int error) {
    output.clear();
    if (++connects < settings.connectAttempts()) {
      connect();
    } else {
      giveUp(error);
    }
  }

  private void sendAgain(int error) {
    output.clear();
    connects = 0;
    if (++sends < settings.sendAttempts()) {
      connect();
    } else {
      giveUp(error);
    }
  }

  private void giveUp(int error) {
    output.clear();
    output.add(NAK);
    endJob(error);
  }

  private void endJob(int error) {
    job = null;
    sendBox.setCoordination(error);
    enter(State.IDLE, 0);
  }

  private void accept() {
    block = new LinkBlock(input, settings.checked());
    output.clear();
    enter(State.RECEIVING, settings.characterDelay(), DLE);
  }

  private void endBlock() {
    if (block.error() == 0) {
      receptions = 0;
      boolean stored = input.store(input.length() == 0 ? LinkBlock.EMPTY : 0);
      enter(State.IDLE, 0, stored ? DLE : NAK);
    } else if (++receptions < settings.sendAttempts()) {
      enter(State.AWAITING_REPEAT, settings.blockWait(), NAK);
    } else {
      endReception(block.error(), NAK);
    }
  }

  private void endReception(int error, int... answer) {
    receptions = 0;
    input.report(error);
    enter(State.IDLE, 0, answer);
  }

  @Override
  public long deadline() {
    return deadline;
  }

  @Override
  public void expire(long now) {
    switch (state) {
      case CONNECTING -> connectAgain(conflict ? BOTH_HIGH : CONNECTION_TIMEOUT);
      case AWAITING_ACKNOWLEDGEMENT -> sendAgain(BLOCK_TIMEOUT);
      case RECEIVING -> {
        if (conflict && block.isAcknowledgement()) {
          giveUp(BOTH_LOW);
        } else {
          block.note(LinkBlock.DELAY_EXCEEDED);
          endBlock();
        }
      }
      case AWAITING_REPEAT -> {
        block.note(LinkBlock.NOT_REPEATED);
        endReception(block.error());
      }
      default -> endReception(LinkBlock.NO_STX, NAK);
    }
  }
}
