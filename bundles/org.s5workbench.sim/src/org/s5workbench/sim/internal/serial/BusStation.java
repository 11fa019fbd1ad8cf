package org.s5workbench.sim.internal.serial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.s5workbench.sim.SerialPort.Telegram;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * A CPU on SINEC L1, or the master of a point-to-point connection (sections 12.3 and 12.4). A
 * mailbox holds the length, the partner and the data.
 */
final class BusStation {
  private static final int NUMBER_WORD = 57;
  private static final int MASTER = 0;
  private static final int HEAD_BYTES = 2;
  private static final int PROTOCOL_BYTES = 8;
  private static final int KEPT_TELEGRAMS = 1000;
  private static final int ERROR = 0x01;
  private static final int SLAVE_OFF = 0x02;
  private static final int BUS_RUNS = 0x04;
  private static final int EXPRESS = 0x10;

  final List<BusStation> partners = new ArrayList<>();
  final Deque<Telegram> incoming = new ArrayDeque<>();
  final Deque<Telegram> sent = new ArrayDeque<>();

  private final Machine m;
  private final Mailbox sendBox;
  private final Mailbox receiveBox;
  private boolean active;

  /** Null while there is nothing to send. */
  private Telegram outgoing;

  private long arrival;

  BusStation(Machine m) {
    this.m = m;
    sendBox = Mailbox.busSend(m);
    receiveBox = Mailbox.busReceive(m);
  }

  private int number() {
    return m.systemData(NUMBER_WORD) & 0xFF;
  }

  /**
   * @param free false while a driver has the interface, which a master needs and a slave does not
   */
  boolean activate(boolean free) {
    active =
        (free || number() != MASTER)
            && number() < Telegram.BROADCAST
            && (sendBox.isCoordinated() || receiveBox.isCoordinated());
    return active;
  }

  void reset() {
    active = false;
    outgoing = null;
  }

  void poll(long now) {
    if (!active) {
      return;
    }
    boolean failure = partners.stream().anyMatch(partner -> !partner.active);
    receiveBox.setCoordination(
        receiveBox.coordination() & ~SLAVE_OFF | BUS_RUNS | (failure ? SLAVE_OFF : 0));
    if (!incoming.isEmpty() && receiveBox.isPermitted()) {
      Telegram telegram = incoming.remove();
      accept(telegram.station(), telegram.data(), 0);
    }
    if (outgoing == null && sendBox.isPermitted()) {
      begin(now);
    } else if (outgoing != null && now >= arrival) {
      deliver();
    }
  }

  private void begin(long now) {
    byte[] mailbox = sendBox.read();
    int length = mailbox.length < HEAD_BYTES ? 0 : mailbox[0] & 0xFF;
    if (length == 0
        || length > Math.min(Telegram.MAX_BYTES, mailbox.length - HEAD_BYTES)
        || !reaches(mailbox[1] & 0xFF)) {
      finish(false);
    } else {
      outgoing =
          new Telegram(mailbox[1], Arrays.copyOfRange(mailbox, HEAD_BYTES, HEAD_BYTES + length));
      arrival = now + (PROTOCOL_BYTES + length) * Framing.USUAL.nanos();
    }
  }

  private boolean reaches(int station) {
    return isPointToPoint()
        ? station == 1 - number()
        : station <= Telegram.BROADCAST && station != number();
  }

  private boolean isPointToPoint() {
    return number() == MASTER
        || partners.stream().anyMatch(partner -> partner.active && partner.number() == MASTER);
  }

  private void deliver() {
    int to = outgoing.station();
    int express = isPointToPoint() ? 0 : sendBox.coordination() & EXPRESS;
    List<BusStation> receivers =
        partners.stream()
            .filter(partner -> partner.active)
            .filter(partner -> to == Telegram.BROADCAST || partner.number() == to)
            .toList();
    if (to == Telegram.BROADCAST) {
      receivers.stream()
          .filter(receiver -> receiver.receiveBox.isPermitted())
          .forEach(receiver -> receiver.accept(number(), outgoing.data(), express));
      finish(true);
    } else if (receivers.isEmpty()) {
      // The bus master, and every partner of a lone CPU, is played from outside.
      finish(to == MASTER || partners.isEmpty());
    } else if (receivers.get(0).receiveBox.isPermitted()) {
      finish(receivers.get(0).accept(number(), outgoing.data(), express));
    }
  }

  private boolean accept(int from, byte[] data, int express) {
    boolean fits = data.length <= Math.min(Telegram.MAX_BYTES, receiveBox.size() - HEAD_BYTES);
    if (fits) {
      receiveBox.write(0, (byte) data.length, (byte) from);
      receiveBox.write(HEAD_BYTES, data);
    }
    int kept = receiveBox.coordination() & ~(Mailbox.PERMIT | EXPRESS | ERROR);
    receiveBox.setCoordination(kept | (fits ? express : ERROR));
    return fits;
  }

  private void finish(boolean success) {
    if (success) {
      sent.add(outgoing);
      if (sent.size() > KEPT_TELEGRAMS) {
        sent.remove();
      }
    }
    outgoing = null;
    int kept = sendBox.coordination() & ~(Mailbox.PERMIT | EXPRESS | ERROR);
    sendBox.setCoordination(kept | (success ? 0 : ERROR));
  }
}
