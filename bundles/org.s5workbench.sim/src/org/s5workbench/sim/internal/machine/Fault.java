package org.s5workbench.sim.internal.machine;

import java.util.List;
import java.util.Locale;

/**
 * What can disturb a program, on any CPU, with the words that explain it. Each CPU's error table
 * gives the abbreviation and the reaction.
 */
public enum Fault {
  BLOCK_MISSING("%s is called, but is not loaded", "Load the block, or remove the call."),
  DATA_BLOCK_MISSING(
      "%s is opened, but is not loaded", "Load the data block, or generate it at start-up."),
  DATA_BLOCK_RESERVED(
      "%s is reserved for the system and cannot be opened",
      "Open another block. After DO, check the word that holds the number."),
  NO_DATA_BLOCK(
      "%s is accessed while no data block is open",
      "Open the data block first. None is open when OB 1 starts."),
  BEYOND_DATA_BLOCK(
      "%s lies beyond the end of %s, which has %s",
      "Lengthen the data block, or check which one is open and any index given by DO."),
  ILLEGAL_OPERATION(
      "the word %04X is not an operation of this CPU",
      "Check that the program is meant for this CPU, and that no jump lands inside a statement."),
  ILLEGAL_OPERAND(
      "the operand of %s is out of range for this CPU",
      "Correct the operand. After DO, check the word that holds it."),
  LEFT_CODE(
      "the program has left its block without a block end",
      "End the block with BE, and check the distances of computed jumps."),
  SUBSTITUTION(
      "%s cannot be carried out with %s",
      "Check the call against the block's parameters, or the statement that DO acts on."),
  BRACKETS(
      "the brackets do not match, or more than %d are open",
      "Close every bracket, also on the paths that jumps and block ends take."),
  BLOCK_STACK(
      "more than %d blocks are nested",
      "Look for a block that calls itself, directly or through others."),
  LEVEL_STACK("more than %d errors are nested", "Look for an error inside one of the error OBs."),
  INTERRUPT_STACK(
      "more than %d processing levels are nested",
      "Shorten the interrupt blocks, and look for errors inside the error OBs."),
  DOUBLE_CALL(
      "%s, while an earlier error of the same level was still being handled",
      "Look for an error inside the error OB or the blocks that it calls, then restart cold."),
  NO_SUCH_FUNCTION(
      "%s is called, but is no special function of this CPU",
      "Check that the program is meant for this CPU: the numbers differ from one to another."),
  REFUSED("%s cannot be carried out: %s", "Check what the program loads and opens before it."),
  NEEDED_BLOCK_MISSING(
      "%s needs %s, which is not loaded", "Load the data block, or correct its number."),
  ADDRESSING(
      "%s is in the process image, but had no module or no entry in DB 1 at the cold restart",
      "Correct the address, or plug the module in, list it in DB 1 and restart cold."),
  IO_TIMEOUT("the module of %s does not answer", "Plug the module in, or correct the address."),
  BUS_TIMEOUT("nothing answers at bus address %04X", "Check the address and the page number."),
  IMAGE_TIMEOUT(
      "the module of %s does not answer in the update of the process image",
      "Plug the module in, or restart cold without it."),
  INTERRUPT_INPUT_TIMEOUT(
      "the module of IB 0, which raises the process interrupts, does not answer",
      "Plug the module in, or switch these interrupts off in DX 0."),
  MEMORY_TIMEOUT("there is no memory at address %05X", "Check how the address is computed."),
  BAD_ADDRESS(
      "address %05X is outside the area that %s may reach",
      "Check the BR register and the offset."),
  BAD_FIELD(
      "the field that ends at address %05X does not lie within one permitted memory area",
      "Check the length, and the end addresses in ACCU 2 (source) and ACCU 1 (destination)."),
  FIELD_REFUSED(
      "%s cannot copy at address %05X",
      "Use TNW with even addresses only, and TNB on neither timers nor counters."),
  BLOCK_HEADER(
      "the header of %s has been overwritten",
      "Look for an absolute write into it. Do an overall reset, and load the program again."),
  IO_NOT_READY("an expansion unit has lost its power", "Check its supply, or program OB 35."),
  BATTERY_AT_RESTART("the battery is empty at the restart", "Replace the battery, then restart."),
  BAD_PAGE("there is no page %d", "Load a page number from 0 to 255 before ACR."),
  GENERATE_ILLEGAL(
      "%s cannot be generated with %s", "Check the block's number, and the length in ACCU 1."),
  GENERATE_EXISTS(
      "%s is to be generated, but exists already",
      "Test for the block first; a generated block outlasts a restart."),
  GENERATE_NO_ROOM(
      "there is no room in memory to generate %s", "Delete blocks, or compress the memory."),
  CYCLE_TIME(
      "the cycle took longer than its monitoring time of %d ms",
      "Look for a loop that does not end, or raise the monitoring time."),
  COLLISION(
      "OB %d is due again before its earlier calls have been served",
      "Shorten the time-driven blocks, or lengthen their period."),
  CLOCK_HELD(
      "a block ran for longer than the basic clock of the time-driven blocks",
      "Split the block, or allow interrupts at operation boundaries."),
  CODE_CHANGED(
      "the self-test found that the code of %s was changed",
      "Look for an absolute write into the block."),
  PARAMETERS("%s is faulty: %s", "Correct the block, then restart cold."),
  STOP_AT_END("the program executed STP", "See what led to that statement."),
  STOP_AT_ONCE("the program executed STP", "See what led to that statement."),
  STOP_NOW("the program executed STS", "See what led to that statement."),
  STOP_HARD("the program executed STW", "Switch the power off and on, then restart cold."),
  SWITCH("the mode switch was moved to STOP", ""),
  HALT("CPU %d of the rack has stopped, which halts the others", "See why that CPU has stopped."),
  POWER("the power failed", ""),
  BATTERY(
      "the memory was lost while the power was off, because the battery had failed",
      "Do an overall reset, and load the program again."),
  BATTERY_FAILED("the backup battery has failed", "Replace it while the power is on."),
  OVERALL_RESET("the CPU has been overall reset", "Once its blocks are loaded, restart cold.");

  private final String cause;
  private final String advice;

  Fault(String cause, String advice) {
    this.cause = cause;
    this.advice = advice;
  }

  String cause(List<Object> details) {
    return String.format(Locale.ROOT, cause, details.toArray());
  }

  public String advice() {
    return advice;
  }
}
