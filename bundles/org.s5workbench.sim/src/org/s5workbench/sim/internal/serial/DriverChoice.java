package org.s5workbench.sim.internal.serial;

import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Machine;

/** The driver that RS 46 to 55 ask for (sections 12.5.5 and 12.6.5). */
final class DriverChoice {
  private static final int DRIVER_WORD = 46;
  private static final int PARAMETER_WORD = 48;
  private static final int MODE_WORD = 55;
  private static final int ASCII = 1;
  private static final int COMPUTER_LINK = 2;
  private static final int INVALID_NUMBER = 0x01;

  private final Machine m;
  private final Mailbox sendBox;
  private final Mailbox receiveBox;
  private Driver driver;
  private int number;
  private int mode;

  DriverChoice(Machine m) {
    this.m = m;
    sendBox = Mailbox.driverSend(m);
    receiveBox = Mailbox.driverReceive(m);
  }

  /** Null if there is none. */
  Driver driver() {
    return driver;
  }

  void reset() {
    driver = null;
    number = 0;
  }

  /** Reads the parameter set on activation, and on a change of mode while there is no traffic. */
  void update() {
    int wanted = m.systemData(DRIVER_WORD) >> 8;
    if (wanted == 0) {
      if (number != 0) {
        m.setSystemData(DRIVER_WORD, 0);
      }
      reset();
      return;
    }
    int wantedMode = m.systemData(MODE_WORD) & 0xFF;
    boolean quiet = !sendBox.isPermitted() && !receiveBox.isPermitted();
    if (wanted != number || wantedMode != mode && quiet) {
      number = wanted;
      mode = wantedMode;
      var set = new DriverParameters(m.ram, DataArea.namedAt(m, 2 * PARAMETER_WORD));
      driver =
          switch (number) {
            case ASCII -> new AsciiDriver(m, set, mode);
            case COMPUTER_LINK -> new ComputerLink(m, LinkSettings.of(set, mode));
            default -> null;
          };
    }
    check();
  }

  void check() {
    int wanted = m.systemData(DRIVER_WORD) >> 8;
    if (wanted != 0) {
      m.setSystemData(
          DRIVER_WORD, wanted << 8 | (wanted > COMPUTER_LINK ? INVALID_NUMBER : missing()));
    }
  }

  private int missing() {
    if (sendBox.isCoordinated()) {
      return receiveBox.isCoordinated() ? 0 : 0x20;
    }
    return receiveBox.isCoordinated() ? 0x10 : 0x40;
  }
}
