package org.s5workbench.sim.internal.machine;

import org.s5workbench.sim.internal.decoding.Statement;
import org.s5workbench.step5.Message;

/** The actual parameters of the integral FB that is being called, by word number from 1. */
public final class IntegralParameters {
  private static final int OF_RUNNING_BLOCK = -1;

  private final Machine machine;
  private int jump;
  private int count;

  IntegralParameters(Machine machine) {
    this.machine = machine;
  }

  /** Takes the parameters that follow the jump at this offset of the running block. */
  public void bind(int jumpOffset, int words) {
    jump = jumpOffset;
    count = words;
  }

  /** Takes the parameters that the running block was called with. */
  public void bindToRunningBlock() {
    bind(OF_RUNNING_BLOCK, machine.stack.frame.actualCount);
  }

  /** Fails the call unless it has that many parameter words. */
  public void require(int words) {
    if (count != words) {
      throw machine.fail(
          Fault.SUBSTITUTION,
          0,
          machine.statement,
          Message.count(count, "parameter word") + " in place of " + words);
    }
  }

  public int constant(int number) {
    return jump == OF_RUNNING_BLOCK
        ? machine.stack.actualWord(number)
        : machine.stack.frame.code.word(jump + number);
  }

  public int read(int number, int bits) {
    return machine.operands.read(actual(number, bits));
  }

  public void write(int number, int bits, int value) {
    machine.operands.write(actual(number, bits), value);
  }

  public void writeBit(int number, boolean value) {
    write(number, 1, value ? 1 : 0);
  }

  private Statement actual(int number, int bits) {
    Statement actual = machine.architecture.decode(constant(number));
    if (!actual.legal || actual.location == null || actual.location.bits() != bits) {
      throw machine.fail(
          Fault.SUBSTITUTION, number, machine.statement, actual + " as parameter " + number);
    }
    return actual;
  }
}
