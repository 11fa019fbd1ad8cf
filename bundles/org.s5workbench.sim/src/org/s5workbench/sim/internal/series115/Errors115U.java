package org.s5workbench.sim.internal.series115;

import org.s5workbench.sim.internal.machine.Fault;
import org.s5workbench.sim.internal.system.ErrorTable;

/** The errors of the S5-115U (CPU 945 manual, sections 2.8.7 and 5.2). */
public final class Errors115U {

  private Errors115U() {}

  /** A new table without the system error level, which only the CPU 945 has. */
  public static ErrorTable create() {
    return new ErrorTable()
        .goesOn("NOT LOADED", 19, 0, Fault.BLOCK_MISSING)
        .ignores(Fault.DATA_BLOCK_MISSING, Fault.DATA_BLOCK_RESERVED, Fault.COLLISION)
        .stops("QVZ", 23, Fault.IO_TIMEOUT, Fault.BUS_TIMEOUT)
        .stops("QVZ", 24, Fault.IMAGE_TIMEOUT)
        .stops("SUF", 27, Fault.SUBSTITUTION)
        .stops("TRAF", 32, Fault.NO_DATA_BLOCK, Fault.BEYOND_DATA_BLOCK)
        .stops("TRAF", 32, Fault.GENERATE_ILLEGAL, Fault.GENERATE_NO_ROOM)
        .stops("NNN", Fault.ILLEGAL_OPERATION, Fault.ILLEGAL_OPERAND)
        .stops("NNN", Fault.LEFT_CODE, Fault.BRACKETS)
        .stops("STUEB", Fault.BLOCK_STACK)
        .stops("ZYK", Fault.CYCLE_TIME)
        .stops("STS", Fault.STOP_NOW, Fault.STOP_AT_END)
        .stops("STOP", Fault.SWITCH)
        .stops("NAU", Fault.POWER)
        .stops("BAU", Fault.BATTERY)
        .stops("PEU", Fault.IO_NOT_READY)
        .stops("SYNFEH", Fault.BLOCK_HEADER);
  }
}
