package org.s5workbench.sim.internal.cpu948;

import java.util.List;
import org.s5workbench.parameters.CpuError;
import org.s5workbench.sim.internal.bus.Bus;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.ParameterReader;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** The errors of the CPU 948 (table 5-7), and their system messages in RS 75 to 78 (table 8-9). */
final class Errors948 {
  static final int NESTING = 5;
  private static final int NONE = ErrorTable.NO_BLOCK;
  private static final int MESSAGE = 75;
  private static final int TIMEOUT_ADDRESS = 68;
  private static final int PARITY_ADDRESS = 70;

  static final ErrorTable TABLE =
      new ErrorTable()
          .goesOn("KB", 19, 0x0101, Fault.BLOCK_MISSING)
          .stops("KDB", 19, 0x0904, Fault.DATA_BLOCK_MISSING)
          .goesOn("QVZ", 23, 0x0F03, Fault.IO_TIMEOUT)
          .goesOn("QVZ", 24, 0x0D07, Fault.IMAGE_TIMEOUT)
          .stops("ADF", 25, 0x0201, Fault.ADDRESSING)
          .stops("ZYK", 26, 0x0301, Fault.CYCLE_TIME)
          .stops("SUF", 27, 0x0401, Fault.SUBSTITUTION, Fault.ILLEGAL_OPERATION)
          .stops("SUF", 27, 0x0401, Fault.ILLEGAL_OPERAND, Fault.LEFT_CODE)
          .stops("SUF", 27, 0x0401, Fault.DATA_BLOCK_RESERVED, Fault.BAD_PAGE)
          .stops("QVZ", 28, 0x1301, Fault.INTERRUPT_INPUT_TIMEOUT)
          .goesOn("QVZ", 29, 0x0C03, Fault.BUS_TIMEOUT)
          .stops("PARE", 30, 0x0603, Fault.MEMORY_TIMEOUT)
          .stops("TRAF", 32, 0x0701, Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK)
          .stops("TRAF", 32, 0x1A01, Fault.BAD_ADDRESS)
          .stops("TRAF", 32, 0x1F01, Fault.BAD_FIELD)
          .stops("WEFES", 33, 0x0A05, Fault.COLLISION)
          .goesOn("WEFEH", 33, 0x0A05, Fault.CLOCK_HELD)
          .stops("FEDBX", 34, 0x2009, Fault.GENERATE_ILLEGAL)
          .stops("FEDBX", 34, 0x2109, Fault.GENERATE_EXISTS)
          .stops("FEDBX", 34, 0x2209, Fault.GENERATE_NO_ROOM)
          .goesOn("SELF-TEST", 36, 0x620A, Fault.CODE_CHANGED)
          .stops("KZU", NONE, 0x0801, Fault.BRACKETS)
          .stops("STUEB", NONE, 0x1401, Fault.BLOCK_STACK)
          .stops("STUEU", Fault.LEVEL_STACK)
          .stops("STS", NONE, 0x1501, Fault.STOP_NOW)
          .stops("STW", Fault.STOP_HARD)
          .stops("STP", NONE, 0x2701, Fault.STOP_AT_END)
          .stops("STOP", NONE, 0x1601, Fault.SWITCH)
          .stops("HALT", NONE, 0x1701, Fault.HALT)
          .stops("NAU", Fault.POWER)
          .stops("URLER", NONE, 0x2500, Fault.BATTERY);

  private Errors948() {}

  static void setMessage(Machine m, int identifier, int first, int second, int third) {
    m.ram.setWords(m.map.base(Area.RS) + 2 * MESSAGE, identifier, first, second, third);
  }

  /** Writes the system message for a fault of the blocks on this stack. */
  static void note(Machine m, CallStack stack, FaultEvent event) {
    int id = TABLE.of(event.fault()).identifier();
    int value = event.value();
    Statement failed = event.statement();
    BlockFrame frame = stack.frame;
    int block = frame == null ? 0 : headerWord(frame.code.id);
    int last = frame == null ? 0 : frame.code.word(frame.current);
    int operation = failed == null ? last : failed.firstWord;
    switch (event.fault()) {
      case PARAMETERS -> noteParameters(m, ParameterReader.errorOf(event));
      case DATA_BLOCK_MISSING -> setMessage(m, id, block, operation, value);
      case IO_TIMEOUT -> noteTimeout(m, id, value);
      case BUS_TIMEOUT -> noteTimeout(m, busMessage(value), value);
      case IMAGE_TIMEOUT -> {
        noteTimeout(m, id, value);
        setMessage(m, id, (Integer) event.details().get(1), value & 0xFF, 0xFFFF);
      }
      case INTERRUPT_INPUT_TIMEOUT -> {
        noteTimeout(m, id, value);
        setMessage(m, id, block, operation, 0);
      }
      case MEMORY_TIMEOUT -> noteAddress(m, id, PARITY_ADDRESS, value);
      case COLLISION, CLOCK_HELD -> setMessage(m, id, value, 0, 0);
      case GENERATE_ILLEGAL, GENERATE_EXISTS, GENERATE_NO_ROOM ->
          setMessage(m, id, operation, failed.value, value);
      case CODE_CHANGED ->
          setMessage(m, id, headerWord((BlockId) event.details().get(0)), value >>> 16, value);
      default -> {
        if (id != 0) {
          setMessage(m, id, block, operation, 0);
        }
      }
    }
  }

  private static void noteParameters(Machine m, CpuError error) {
    List<Integer> words = error.details();
    setMessage(m, error.code(), words.get(0), words.get(1), words.get(2));
  }

  private static int busMessage(int address) {
    if (address < Bus.IO_ADDRESS) {
      return 0x0C03;
    }
    return address < 0xF400 ? 0x0E03 : address < 0xFC00 ? 0x0B03 : 0x1003;
  }

  private static void noteTimeout(Machine m, int identifier, int busAddress) {
    noteAddress(m, identifier, TIMEOUT_ADDRESS, Architecture948.BUS_BASE + busAddress);
  }

  private static void noteAddress(Machine m, int identifier, int word, int address) {
    m.setSystemData(word, address >> 16);
    m.setSystemData(word + 1, address);
    setMessage(m, identifier, 0, address >> 16, address);
  }

  private static int headerWord(BlockId block) {
    return (0x40 | block.type().code()) << 8 | block.number();
  }
}
