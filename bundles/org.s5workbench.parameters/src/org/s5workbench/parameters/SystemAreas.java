package org.s5workbench.parameters;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.s5workbench.model.ParameterSet;
import org.s5workbench.model.parameters.Location;
import org.s5workbench.model.parameters.TextDb1;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Message;
import org.s5workbench.step5.Operand;

/** The areas that DB 1 gives to the system program, which writes them for the user's program. */
public final class SystemAreas {
  private static final int CLOCK_BYTES = 44;
  private static final int ERROR_CODE_BYTES = 20;
  private static final int BUS_MAILBOX_BYTES = 66;
  private static final int LINK_PARAMETER_BYTES = 18;

  /** For what has no fixed length: it may reach to the end of the flags. */
  private static final int OPEN_ENDED = 4096;

  private final Set<Operand> flags = new HashSet<>();

  private SystemAreas() {}

  /** The bytes of F and S among them, and the interprocessor input flags. */
  public static Set<Operand> writtenFlags(ParameterSet set) {
    var areas = new SystemAreas();
    ByteList.FLAG_INPUTS.in(set).forEach(address -> areas.add(Area.FY, address, 1));
    if (set instanceof TextDb1 db1) {
      areas.add(db1.getErrorCodes(), ERROR_CODE_BYTES);
      areas.add(db1.getClockData(), CLOCK_BYTES);
      areas.add(db1.getClockStatus(), 2);
      areas.add(db1.getBusReceiveMailbox(), BUS_MAILBOX_BYTES);
      areas.add(db1.getBusReceiveCoordination(), 1);
      areas.add(db1.getBusSendCoordination(), 1);
      areas.add(db1.getAsciiParameterSet(), OPEN_ENDED);
      areas.add(db1.getAsciiReceiveMailbox(), OPEN_ENDED);
      areas.add(db1.getAsciiReceiveCoordination(), 1);
      areas.add(db1.getAsciiSendCoordination(), 1);
      areas.add(db1.getLinkParameterSet(), LINK_PARAMETER_BYTES);
      areas.add(db1.getLinkReceiveMailbox(), OPEN_ENDED);
      areas.add(db1.getLinkReceiveCoordination(), 1);
      areas.add(db1.getLinkSendCoordination(), 1);
    }
    return areas.flags;
  }

  /** Says what the clock lacks, if DB 1 sets it up only in part. The CPU starts all the same. */
  public static Optional<Message> missingClockAreas(ParameterSet set) {
    if (!(set instanceof TextDb1 db1)) {
      return Optional.empty();
    }
    boolean hasData = db1.getClockData() != null;
    boolean hasStatus = db1.getClockStatus() != null;
    boolean isSet =
        db1.getClockTime() != null
            || db1.getPromptTime() != null
            || db1.getOperatingHours() != null
            || db1.isOperatingHoursCounted();
    if (hasData == hasStatus && (hasData || !isSet)) {
      return Optional.empty();
    }
    String lacking =
        hasData
            ? "status word (STW)"
            : hasStatus ? "data area (CLK)" : "data area (CLK) and no status word (STW)";
    return Optional.of(
        Message.of(
            "incomplete-clock",
            "the clock has no %s, so the program gets no date and time; the block CLP needs both CLK and STW",
            lacking));
  }

  private void add(Location location, int bytes) {
    if (location != null && location.dataBlock().isEmpty()) {
      add(
          location.memory() == Location.Memory.FLAGS ? Area.FY : Area.SY,
          location.address(),
          bytes);
    }
  }

  /** A faulty DB 1 may name bytes that do not exist. */
  private void add(Area area, int first, int bytes) {
    IntStream.range(first, first + bytes)
        .filter(address -> address >= 0 && address <= area.lastAddress())
        .forEach(address -> flags.add(Operand.of(area, address)));
  }
}
