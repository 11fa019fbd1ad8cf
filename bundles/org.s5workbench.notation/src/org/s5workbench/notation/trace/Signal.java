package org.s5workbench.notation.trace;

import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Operand;

/**
 * One line of a trace.
 *
 * @param cpu counted from 0
 * @param operand as the user spells it
 * @param symbol empty if there is none
 */
public record Signal(int cpu, Variable variable, Aspect aspect, String operand, String symbol) {
  /** What of the operand is traced. */
  public enum Aspect {
    VALUE,
    /** What a scan of a timer gives. */
    STATUS,
    /** What the program reads from the peripherals. */
    INPUT
  }

  public int bits() {
    Operand own = variable.operand();
    return aspect == Aspect.STATUS || own.hasBit() ? 1 : own.area().bits();
  }

  /** Words and double words have a sign. */
  public int number(int value) {
    return bits() == Short.SIZE ? (short) value : value;
  }

  public Signal withPrefix(String prefix) {
    return new Signal(cpu, variable, aspect, prefix + operand, symbol);
  }

  public String title() {
    return symbol.isEmpty() ? operand : operand + " -" + symbol;
  }
}
