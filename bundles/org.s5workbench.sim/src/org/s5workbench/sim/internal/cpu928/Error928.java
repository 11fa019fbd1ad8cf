package org.s5workbench.sim.internal.cpu928;

import java.util.Optional;
import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.FaultEvent;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.step5.Action;
import org.s5workbench.step5.Area;

/**
 * How the CPU takes an error (section 5.6).
 *
 * @param identifier for ACCU 1
 * @param detail for ACCU 2
 */
record Error928(Level928 level, int block, int identifier, int detail) {

  private static final int MOST_PARAMETERS = 125;

  /** Only the abbreviations. The OB and the identifier also depend on the failed statement. */
  static final ErrorTable NAMES =
      new ErrorTable()
          .stops("LZF", Fault.BLOCK_MISSING, Fault.DATA_BLOCK_MISSING, Fault.NEEDED_BLOCK_MISSING)
          .stops("LZF", Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK, Fault.REFUSED, Fault.BRACKETS)
          .stops("LZF", Fault.GENERATE_EXISTS, Fault.GENERATE_ILLEGAL, Fault.GENERATE_NO_ROOM)
          .stops("LZF", Fault.BAD_PAGE, Fault.BAD_ADDRESS, Fault.BAD_FIELD)
          .stops("BCF", Fault.SUBSTITUTION, Fault.ILLEGAL_OPERATION, Fault.LEFT_CODE)
          .stops("BCF", Fault.ILLEGAL_OPERAND, Fault.DATA_BLOCK_RESERVED, Fault.NO_SUCH_FUNCTION)
          .stops("QVZ", Fault.IO_TIMEOUT, Fault.BUS_TIMEOUT, Fault.MEMORY_TIMEOUT)
          .stops("QVZ", Fault.IMAGE_TIMEOUT)
          .stops("ADF", Fault.ADDRESSING)
          .stops("ZYK", Fault.CYCLE_TIME)
          .stops("WECK", Fault.COLLISION)
          .stops("DOPP", Fault.DOUBLE_CALL)
          .stops("STUEB", Fault.BLOCK_STACK)
          .stops("STUEU", Fault.INTERRUPT_STACK)
          .stops("STP", Fault.STOP_AT_ONCE, Fault.SWITCH)
          .stops("DB0-FE", Fault.BLOCK_HEADER)
          .stops("MPSTP", Fault.HALT)
          .stops("NAU", Fault.POWER)
          .stops("BAU", Fault.BATTERY, Fault.BATTERY_FAILED);

  /** Empty for what leads straight to STOP. */
  static Optional<Error928> of(FaultEvent event) {
    Statement s = event.statement();
    int value = event.value();
    return Optional.ofNullable(
        switch (event.fault()) {
          case BLOCK_MISSING -> runtime(19, s.area == Area.FX ? 0x1A04 : 0x1A03);
          case DATA_BLOCK_MISSING -> runtime(19, s.area == Area.DX ? 0x1A02 : 0x1A01);
          case NEEDED_BLOCK_MISSING -> runtime(19, value >>> 16);
          case NO_DATA_BLOCK, BEYOND_DATA_BLOCK -> runtime(32, ErrorIdentifiers928.ofDataAccess(s));
          case REFUSED -> new Error928(Level928.LZF, 31, value >>> 16, value & 0xFFFF);
          case GENERATE_EXISTS -> runtime(31, 0x1A21);
          case GENERATE_ILLEGAL -> runtime(31, 0x1A22);
          case GENERATE_NO_ROOM -> runtime(31, 0x1A23);
          case BRACKETS -> runtime(31, 0x1A29);
          case BAD_PAGE -> runtime(31, 0x1A2C);
          case BAD_ADDRESS -> runtime(31, ErrorIdentifiers928.ofAddress(s));
          case BAD_FIELD -> runtime(31, value);
          case SUBSTITUTION -> substitution(event);
          case ILLEGAL_OPERATION ->
              ErrorIdentifiers928.hasWideOperand(s)
                  ? code(30, 0x1833)
                  : code(29, ErrorIdentifiers928.ofOperation(s));
          case LEFT_CODE -> code(29, 0x1811);
          case ILLEGAL_OPERAND, DATA_BLOCK_RESERVED, NO_SUCH_FUNCTION ->
              code(30, ErrorIdentifiers928.ofOperand(s));
          case IO_TIMEOUT, BUS_TIMEOUT, MEMORY_TIMEOUT ->
              new Error928(Level928.QVZ, 23, 0x1E23, value);
          case IMAGE_TIMEOUT -> new Error928(Level928.QVZ, 24, value >>> 16, value & 0xFFFF);
          case ADDRESSING ->
              new Error928(Level928.ADF, 25, 0x1E40, Architecture928.INPUT_IMAGE + value);
          case CYCLE_TIME -> new Error928(Level928.ZYK, 26, 0, 0);
          case COLLISION -> new Error928(Level928.WECK, 33, 0x1001, value);
          default -> null;
        });
  }

  Cause928 cause() {
    return Cause928.valueOf(level.name());
  }

  private static Error928 substitution(FaultEvent event) {
    Statement s = event.statement();
    if (s.action == Action.PROCESS_INDIRECT) {
      // The value is the parameter's number if the call lacks it, and 0 if its word is at fault.
      boolean lacking = !(event.details().get(1) instanceof Statement);
      if (lacking && (event.value() < 1 || event.value() > MOST_PARAMETERS)) {
        return runtime(31, 0x1A25);
      }
    }
    return code(27, ErrorIdentifiers928.ofSubstitution(s));
  }

  private static Error928 runtime(int block, int identifier) {
    return new Error928(Level928.LZF, block, identifier, 0);
  }

  private static Error928 code(int block, int identifier) {
    return new Error928(Level928.BCF, block, identifier, 0);
  }
}
