package org.s5workbench.sim.internal.cpu928;

import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.StatementFailure;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.BlockId;

/** Ends a special function with the identifiers that its error OB gets in ACCU 1 and ACCU 2. */
final class FunctionError {
  private FunctionError() {}

  /** Refuses the call with an error for OB 31. Throw the result. */
  static StatementFailure of(Machine m, int identifier, String reason) {
    return of(m, identifier, 0, reason);
  }

  static StatementFailure of(Machine m, int identifier, int detail, String reason) {
    return m.fail(Fault.REFUSED, identifier << 16 | detail, subject(m), reason);
  }

  /** Refuses the call for a block that is not loaded, with an error for OB 19. */
  static StatementFailure missing(Machine m, int identifier, BlockId block) {
    return m.fail(Fault.NEEDED_BLOCK_MISSING, identifier << 16, subject(m), block);
  }

  /**
   * The offset of the parameter words of OB 150, 151 or 182, whose start is in ACCU 1. It refuses
   * the call if they do not exist.
   *
   * @param error the identifier for a field that is wrongly named
   * @param missing the identifier for a block that is not loaded
   */
  static int checkedField(Machine m, int area, int words, int error, int missing) {
    Level r = m.stack.level;
    int number = r.accu2 & 0xFF;
    DataField field = DataField.find(m, area, number, r.accu1 & 0xFFFF, words, 2048);
    if (field.problem() == null) {
      return field.offset();
    }
    throw switch (field.problem()) {
      case AREA -> of(m, error, 0x0100, "the area in ACCU 2 must be from 1 to 4");
      case BLOCK_NUMBER -> of(m, error, 0x0101, "the block number in ACCU 2 must be from 3 to 255");
      case BLOCK_MISSING -> missing(m, missing, DataField.block(area, number));
      case START, BLOCK_TOO_SHORT ->
          of(
              m,
              error,
              DataField.isUserBlock(area, number)
                      && m.blocks.hasBrokenHeader(DataField.block(area, number))
                  ? 0x0103
                  : 0x0102,
              "the " + words + " words from the start in ACCU 1 do not exist");
    };
  }

  private static Object subject(Machine m) {
    return m.statement.area == Area.OB ? m.statement.block : m.statement;
  }
}
