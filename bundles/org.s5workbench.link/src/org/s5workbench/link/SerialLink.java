package org.s5workbench.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.s5workbench.sim.SerialPort.Parity;
import org.s5workbench.sim.SerialPort.Settings;

/** A link over a serial port, at first set as the programmer interface needs it. */
final class SerialLink implements Link {
  private static final int BAUD = 9600;
  private static final int POLL_MILLIS = 100;
  private static final Duration LINGER = Duration.ofMillis(100);

  private final String name;
  private final SerialPort port;
  private final byte[] buffer = new byte[256];
  private int next;
  private int filled;
  private volatile long lastWrite = System.nanoTime() - LINGER.toNanos();

  private SerialLink(String name, SerialPort port) {
    this.name = name;
    this.port = port;
  }

  static SerialLink open(String name) throws LinkException {
    SerialName named = SerialName.parse(name);
    SerialPort port;
    try {
      port = SerialPort.getCommPort(named.device());
    } catch (SerialPortInvalidPortException e) {
      throw new LinkException(
          name
              + ": there is no such serial port; give one like /dev/ttyUSB0 or COM3, or tcp:HOST:PORT");
    } catch (LinkageError e) {
      throw new LinkException(
          name + ": the library for serial ports does not load here: " + e.getMessage());
    }
    set(port, new Settings(BAUD, Byte.SIZE, Parity.EVEN, named.stopBits()));
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, POLL_MILLIS, 0);
    if (!port.openPort()) {
      throw new LinkException(
          "%s: the port cannot be opened (system error %d); it may be in use, or not permitted to you"
              .formatted(name, port.getLastErrorCode()));
    }
    return new SerialLink(name, port);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void configure(Settings settings) throws LinkException {
    if (!set(port, settings)) {
      throw new LinkException(
          "%s: the port cannot be set to %d baud, %d data bits, parity %s and %d stop bits"
              .formatted(
                  name,
                  settings.baud(),
                  settings.dataBits(),
                  settings.parity().name().toLowerCase(Locale.ROOT),
                  settings.stopBits()));
    }
  }

  private static boolean set(SerialPort port, Settings settings) {
    // A pseudo-terminal has no line, and takes only 8 bits without parity.
    boolean pseudo = port.getSystemPortPath().startsWith("/dev/pts/");
    return port.setComPortParameters(
        settings.baud(),
        pseudo ? Byte.SIZE : settings.dataBits(),
        settings.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        switch (pseudo ? Parity.ABSENT : settings.parity()) {
          case EVEN -> SerialPort.EVEN_PARITY;
          case ODD -> SerialPort.ODD_PARITY;
          case MARK -> SerialPort.MARK_PARITY;
          case SPACE -> SerialPort.SPACE_PARITY;
          case ABSENT -> SerialPort.NO_PARITY;
        });
  }

  @Override
  public int read(Duration patience) throws LinkException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (next == filled) {
      int count = port.readBytes(buffer, buffer.length);
      if (count < 0) {
        throw gone();
      }
      if (count == 0 && System.nanoTime() - deadline > 0) {
        return SILENCE;
      }
      next = 0;
      filled = count;
    }
    return buffer[next++] & 0xFF;
  }

  @Override
  public void write(byte[] bytes) throws LinkException {
    if (port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw gone();
    }
    lastWrite = System.nanoTime();
  }

  private LinkException gone() {
    return new LinkException(name + ": the serial port is gone");
  }

  /** Closing discards what has not left yet, such as the last acknowledgement of a job. */
  @Override
  public void close() {
    try {
      TimeUnit.NANOSECONDS.sleep(lastWrite + LINGER.toNanos() - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    port.closePort();
  }
}
