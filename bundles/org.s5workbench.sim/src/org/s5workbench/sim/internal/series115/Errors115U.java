package org.s5workbench.sim.internal.series115;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.system.ErrorTable;

/** The errors of the S5-115U (CPU 945 manual, sections 2.8.7 and 5.2). */
public final class Errors115U {
  private static final int NONE = ErrorTable.NO_BLOCK;

  private Errors115U() {}

  /** A new table without the system error level, which only the CPU 945 has. */
  public static ErrorTable create() {
    return new ErrorTable()
        .goesOn("NOT LOADED", 19, 0, Fault.BLOCK_MISSING)
        .goesOn("", NONE, 0, Fault.DATA_BLOCK_MISSING, Fault.DATA_BLOCK_RESERVED, Fault.COLLISION)
        .stops("QVZ", 23, 0, Fault.IO_TIMEOUT, Fault.BUS_TIMEOUT)
        .stops("QVZ", 24, 0, Fault.IMAGE_TIMEOUT)
        .stops("SUF", 27, 0, Fault.SUBSTITUTION)
        .stops("TRAF", 32, 0, Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK)
        .stops("TRAF", 32, 0, Fault.GENERATE_ILLEGAL, Fault.GENERATE_NO_ROOM)
        .stops("NNN", NONE, 0, Fault.ILLEGAL_OPERATION, Fault.ILLEGAL_OPERAND)
        .stops("NNN", NONE, 0, Fault.LEFT_CODE, Fault.BRACKETS)
        .stops("STUEB", NONE, 0, Fault.BLOCK_STACK)
        .stops("ZYK", NONE, 0, Fault.CYCLE_TIME)
        .stops("STS", NONE, 0, Fault.STOP_NOW, Fault.STOP_AT_END)
        .stops("STOP", NONE, 0, Fault.SWITCH)
        .stops("NAU", NONE, 0, Fault.POWER)
        .stops("BAU", NONE, 0, Fault.BATTERY)
        .stops("PEU", NONE, 0, Fault.IO_NOT_READY)
        .stops("SYNFEH", NONE, 0, Fault.BLOCK_HEADER);
  }
}
