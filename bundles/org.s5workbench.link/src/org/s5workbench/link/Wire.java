package org.s5workbench.link;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** The handshakes and frames that both sides of AS511 use. A data byte 10 is sent twice. */
final class Wire {
  /** The protocol's own 500 ms leave no room for a device server in between. */
  static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final int FIRST_CAPACITY = 64;

  /** The peer has answered 10 15. The line is in order. */
  static final class Refusal extends LinkException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /** The peer is silent, or has left the protocol. The line itself may still be there. */
  static class Violation extends LinkException {
    private static final long serialVersionUID = 1L;

    Violation(String message) {
      super(message);
    }
  }

  /** Nothing has come in time. */
  static final class Silence extends Violation {
    private static final long serialVersionUID = 1L;

    Silence(String message) {
      super(message);
    }
  }

  /** The dialogue has come to its end, but the answer makes no sense. */
  static final class Nonsense extends Violation {
    private static final long serialVersionUID = 1L;

    Nonsense(String message) {
      super(message);
    }
  }

  private final Link link;
  private final Duration patience;
  private final String silence;

  /**
   * @param silence what it means if nothing comes
   */
  Wire(Link link, Duration patience, String silence) {
    this.link = link;
    this.patience = patience;
    this.silence = silence;
  }

  void send(int... values) throws LinkException {
    link.write(As511.bytes(values));
  }

  int next() throws LinkException {
    return next(patience);
  }

  private int next(Duration wait) throws LinkException {
    int value = link.read(wait);
    if (value == Link.SILENCE) {
      throw new Silence(link.name() + ": " + silence);
    }
    return value;
  }

  void expect(int value) throws LinkException {
    expect(value, next());
  }

  void skipUntilQuiet(Duration quiet) throws LinkException {
    int value;
    do {
      value = link.read(quiet);
    } while (value != Link.SILENCE);
  }

  void acknowledge() throws LinkException {
    send(As511.DLE, As511.ACK);
  }

  void refuse() throws LinkException {
    send(As511.DLE, As511.NAK);
  }

  /**
   * @param sent how many bytes may still be on their way out, at about a millisecond each
   */
  void awaitAcknowledgement(int sent) throws LinkException {
    expect(As511.DLE, next(patience.plusMillis(sent * 5L / 4)));
    int reply = next();
    if (reply == As511.NAK) {
      throw new Refusal(link.name() + ": the CPU refuses the job");
    }
    expect(As511.ACK, reply);
  }

  /** Asks for the line. */
  void open() throws LinkException {
    send(As511.STX);
    awaitAcknowledgement(0);
  }

  /** Sends data, closed by ETX or EOT, and waits until it is acknowledged. */
  void sendData(byte[] data, int end) throws LinkException {
    var frame = new ByteArrayOutputStream();
    for (byte value : data) {
      frame.write(value);
      if (value == As511.DLE) {
        frame.write(value);
      }
    }
    frame.write(As511.DLE);
    frame.write(end);
    link.write(frame.toByteArray());
    awaitAcknowledgement(frame.size());
  }

  /** Waits until the peer asks for the line, and grants it. */
  void grant() throws LinkException {
    expect(As511.STX);
    acknowledge();
  }

  /** Reads data up to its ETX or EOT. The caller acknowledges or refuses it. */
  byte[] receiveData(int limit) throws LinkException {
    return receiveData(begun -> limit);
  }

  /**
   * @param limit of the frame's length, judging by what has come of it
   */
  byte[] receiveData(ToIntFunction<ByteBuffer> limit) throws LinkException {
    var data = ByteBuffer.allocate(FIRST_CAPACITY);
    while (true) {
      int value = next();
      if (value == As511.DLE) {
        value = next();
        if (value == As511.ETX || value == As511.EOT) {
          return Arrays.copyOf(data.array(), data.position());
        }
        expect(As511.DLE, value);
      }
      if (data.position() >= limit.applyAsInt(data)) {
        throw violation(
            "a frame is too long; this one may have " + limit.applyAsInt(data) + " bytes");
      }
      if (!data.hasRemaining()) {
        data = ByteBuffer.allocate(2 * data.capacity()).put(data.flip());
      }
      data.put((byte) value);
    }
  }

  private void expect(int expected, int actual) throws Violation {
    if (actual != expected) {
      throw violation(
          "got byte %02X where AS511 has %02X; check that the line is set to 9600 baud, 8 bits, even parity"
              .formatted(actual, expected));
    }
  }

  Nonsense nonsense(String cause) {
    return new Nonsense(link.name() + ": " + cause);
  }

  Violation violation(String cause) {
    return new Violation(link.name() + ": " + cause);
  }
}
