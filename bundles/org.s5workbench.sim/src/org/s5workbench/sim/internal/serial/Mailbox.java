package org.s5workbench.sim.internal.serial;

import java.util.Arrays;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Machine;

/**
 * The mailbox of one direction with its coordination byte. The system data say where they are, and
 * the program may move them between two messages.
 *
 * @param dataName the byte of the system data where the mailbox is named
 * @param coordinationName the same for the coordination byte
 */
record Mailbox(Machine m, int dataName, int coordinationName) {
  static final int PERMIT = 0x80;

  static Mailbox driverSend(Machine m) {
    return new Mailbox(m, 2 * 49 + 1, 2 * 52 + 1);
  }

  static Mailbox driverReceive(Machine m) {
    return new Mailbox(m, 2 * 51, 2 * 54);
  }

  static Mailbox busSend(Machine m) {
    return new Mailbox(m, 2 * 61, 2 * 59 + 1);
  }

  static Mailbox busReceive(Machine m) {
    return new Mailbox(m, 2 * 62 + 1, 2 * 58);
  }

  boolean isCoordinated() {
    return DataArea.namedAt(m, coordinationName).bytes() > 0;
  }

  /** 0 if there is no such byte. */
  int coordination() {
    DataArea area = DataArea.namedAt(m, coordinationName);
    return area.bytes() == 0 ? 0 : m.ram.bytes[area.offset()] & 0xFF;
  }

  void setCoordination(int value) {
    DataArea area = DataArea.namedAt(m, coordinationName);
    if (area.bytes() > 0) {
      m.ram.bytes[area.offset()] = (byte) value;
    }
  }

  /** Whether the program has handed the mailbox to the system. */
  boolean isPermitted() {
    return (coordination() & PERMIT) != 0;
  }

  /** Up to the end of its data block or flag area; 0 if there is no mailbox. */
  int size() {
    return DataArea.namedAt(m, dataName).bytes();
  }

  byte[] read() {
    DataArea area = DataArea.namedAt(m, dataName);
    return Arrays.copyOfRange(m.ram.bytes, area.offset(), area.offset() + area.bytes());
  }

  void write(int at, byte... data) {
    System.arraycopy(
        data, 0, m.ram.bytes, DataArea.namedAt(m, dataName).offset() + at, data.length);
  }
}
