package org.s5workbench.sim.internal.serial;

import org.s5workbench.sim.SerialPort;
import org.s5workbench.sim.SerialPort.Disturbance;
import org.s5workbench.sim.internal.machine.Time;

/**
 * How a character goes over the line (table 12.23).
 *
 * @param bits with start, parity and stop bits
 */
record Framing(int baud, int dataBits, Parity parity, int bits) {
  static final Framing USUAL = new Framing(9600, 8, Parity.EVEN, 11);

  private static final int UNDEFINED_FORMAT = 6;

  /** In the order of their codes. */
  enum Parity {
    EVEN,
    ODD,
    MARK,
    SPACE,
    UNCHECKED,
    ABSENT;

    int bitOf(int character) {
      return switch (this) {
        case EVEN -> Integer.bitCount(character) & 1;
        case ODD -> ~Integer.bitCount(character) & 1;
        case SPACE -> 0;
        default -> 1;
      };
    }
  }

  static Framing of(DriverParameters set, int usualFormat) {
    int baud =
        SecondInterface.BAUD_RATES.get(set.word(0, 1, SecondInterface.BAUD_RATES.size(), 8) - 1);
    Parity parity = Parity.values()[set.word(1, 0, Parity.UNCHECKED.ordinal(), 0)];
    int format = set.word(2, 0, 8, usualFormat);
    return switch (format == UNDEFINED_FORMAT ? usualFormat : format) {
      case 0, 7 -> new Framing(baud, 7, parity, 11);
      case 2 -> new Framing(baud, 8, Parity.ABSENT, 11);
      case 3 -> new Framing(baud, 7, Parity.ABSENT, 10);
      case 4 -> new Framing(baud, 7, parity, 10);
      case 5 -> new Framing(baud, 8, Parity.ABSENT, 10);
      default -> new Framing(baud, 8, parity, 11);
    };
  }

  SerialPort.Settings settings() {
    var bit = SerialPort.Parity.valueOf((parity == Parity.UNCHECKED ? Parity.MARK : parity).name());
    int stopBits = bits - 1 - dataBits - (parity == Parity.ABSENT ? 0 : 1);
    return new SerialPort.Settings(baud, dataBits, bit, stopBits);
  }

  long nanos() {
    return bits * 1000 * Time.MILLISECOND / baud;
  }

  /** The bits of a byte that are transmitted. */
  int cut(int character) {
    return character & (1 << dataBits) - 1;
  }

  /** What a receiver with this framing finds wrong with the sender's character, or null. */
  Disturbance judge(Framing sender, int character) {
    if (sender.baud != baud || sender.dataBits != dataBits) {
      return Disturbance.FRAMING;
    }
    int bit = sender.parity.bitOf(character);
    if (parity == Parity.ABSENT) {
      return bit == 0 ? Disturbance.FRAMING : null;
    }
    return parity == Parity.UNCHECKED || parity.bitOf(character) == bit ? null : Disturbance.PARITY;
  }
}
