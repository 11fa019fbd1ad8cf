package org.s5workbench.sim.internal.series115;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.s5workbench.model.parameters.EndCharacters;
import org.s5workbench.model.parameters.PagePosition;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.sim.internal.functions.DataArea;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.serial.SecondInterface;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Words;

/** Where DB 1 leaves the parameters of SINEC L1 and the serial drivers (sections 12.3 to 12.6). */
final class LinkParameters {
  private static final int DRIVER_WORD = 46;
  private static final int DRIVER_BYTES = 2 * 48;
  private static final int MODE_BYTE = 2 * 55 + 1;
  private static final int BUS_BYTES = 2 * 57;
  private static final int TEXT_WORD = 12;

  private LinkParameters() {}

  static void write(Machine m, TextDb1 db1) {
    setByte(m, BUS_BYTES, db1.getProgrammerNumber());
    setByte(m, BUS_BYTES + 1, db1.getSlaveNumber());
    DataArea.name(
        m,
        BUS_BYTES + 2,
        db1.getBusReceiveCoordination(),
        db1.getBusSendCoordination(),
        db1.getBusSendMailbox(),
        db1.getBusReceiveMailbox());
    switch (db1.getDriver()) {
      case ASCII -> ascii(m, db1);
      case COMPUTER_LINK -> computerLink(m, db1);
      case DEACTIVATED -> m.setSystemData(DRIVER_WORD, 0);
      default -> {}
    }
  }

  private static void ascii(Machine m, TextDb1 db1) {
    int mode = db1.getAsciiMode();
    DataArea.name(
        m,
        DRIVER_BYTES,
        db1.getAsciiParameterSet(),
        db1.getAsciiSendMailbox(),
        db1.getAsciiReceiveMailbox(),
        db1.getAsciiSendCoordination(),
        db1.getAsciiReceiveCoordination());
    select(m, 1, mode);
    DataArea set = DataArea.at(m, db1.getAsciiParameterSet());
    set.write(
        m.ram,
        0,
        SecondInterface.BAUD_RATES.indexOf(db1.getAsciiBaudRate()) + 1,
        db1.getAsciiParity().getValue(),
        Objects.requireNonNullElse(db1.getAsciiDataFormat(), mode == 6 || mode == 7 ? 1 : 0),
        db1.getAsciiWaitAfterCarriageReturn() / 10,
        db1.getAsciiWaitAfterLineFeed() / 10,
        db1.getAsciiWaitAfterFormFeed() / 10,
        db1.getAsciiCharacterDelay() / 10,
        endOfMessage(db1),
        db1.isAsciiSkipLineFeed() ? 0 : 1,
        db1.getAsciiLinesPerPage(),
        db1.getAsciiLeftMargin(),
        db1.getAsciiPageNumber() == PagePosition.TOP ? 'o' : 'u');
    String lines =
        String.join(
            "\r",
            db1.getAsciiHeader1(),
            db1.getAsciiHeader2(),
            db1.getAsciiFooter1(),
            db1.getAsciiFooter2(),
            "");
    set.write(m.ram, TEXT_WORD, Words.fromBytes(lines.getBytes(StandardCharsets.ISO_8859_1)));
  }

  private static int endOfMessage(TextDb1 db1) {
    EndCharacters end = db1.getAsciiEndCharacters();
    if (end != null) {
      return end.first() << 8 | end.second();
    }
    return Objects.requireNonNullElse(
        db1.getAsciiMessageLength(),
        switch (db1.getAsciiMode()) {
          case 2, 4 -> 0x0D;
          case 3, 5 -> 0x0D0A;
          case 6 -> 0x04;
          case 7 -> 0;
          default -> 64;
        });
  }

  private static void computerLink(Machine m, TextDb1 db1) {
    DataArea.name(
        m,
        DRIVER_BYTES,
        db1.getLinkParameterSet(),
        db1.getLinkSendMailbox(),
        db1.getLinkReceiveMailbox(),
        db1.getLinkSendCoordination(),
        db1.getLinkReceiveCoordination());
    select(m, 2, db1.getLinkMode());
    DataArea.at(m, db1.getLinkParameterSet())
        .write(
            m.ram,
            0,
            SecondInterface.BAUD_RATES.indexOf(db1.getLinkBaudRate()) + 1,
            db1.getLinkParity().getValue(),
            db1.getLinkDataFormat(),
            db1.getLinkPriority().getValue(),
            db1.getLinkCharacterDelay() / 10,
            db1.getLinkTimeout() / 10,
            db1.getLinkBlockWait() / 10,
            db1.getLinkConnectAttempts(),
            db1.getLinkSendAttempts());
  }

  private static void select(Machine m, int driver, int mode) {
    m.setSystemData(DRIVER_WORD, driver << 8);
    setByte(m, MODE_BYTE, mode);
  }

  private static void setByte(Machine m, int systemByte, Integer value) {
    if (value != null) {
      m.ram.bytes[m.map.base(Area.RS) + systemByte] = value.byteValue();
    }
  }
}
