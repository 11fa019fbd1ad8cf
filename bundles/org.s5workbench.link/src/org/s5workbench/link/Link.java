package org.s5workbench.link;

import java.net.InetAddress;
import java.time.Duration;
import org.s5workbench.sim.SerialPort;

/** A serial port, or a TCP connection as to a serial device server. */
public interface Link extends AutoCloseable {
  /** What {@link #read} gives when no byte has come. */
  int SILENCE = -1;

  /** Opens {@code tcp:HOST:PORT}, or a {@link SerialName} with 9600 baud, 8 bits, even parity. */
  static Link open(String name) throws LinkException {
    if (!name.regionMatches(true, 0, "tcp:", 0, 4)) {
      return SerialLink.open(name);
    } else if (name.contains(",")) {
      throw new LinkException(
          name + ": a TCP link takes no settings; set them in the device server");
    }
    return TcpLink.connect(name);
  }

  /**
   * As {@link #open}, but a bare number is a TCP port on which one partner after the other may
   * connect; 0 takes any free one, which the link's name then tells.
   */
  static Link offer(String name, InetAddress address) throws LinkException {
    return isPortNumber(name) ? new ListeningLink(address, Integer.parseInt(name)) : open(name);
  }

  static boolean isPortNumber(String name) {
    return name.matches("-?\\d{1,9}");
  }

  String name();

  /** Sets the speed and the frame of a serial port. Other links have none. */
  default void configure(SerialPort.Settings settings) throws LinkException {}

  /** The next byte, or {@link #SILENCE}. Fails if the line is cut. */
  int read(Duration patience) throws LinkException;

  void write(byte[] bytes) throws LinkException;

  @Override
  void close();
}
