package org.s5workbench.notation;

import java.util.Optional;
import org.s5workbench.sim.Variable;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Words;

/**
 * What a value must fit.
 *
 * @param name what messages call the holder of the value
 * @param area that of the operand, if the holder is a whole one
 */
public record Width(String name, int bits, Optional<Area> area) {
  public Width(String name, int bits) {
    this(name, bits, Optional.empty());
  }

  public static Width of(Variable variable, Notation notation) {
    Operand operand = variable.operand();
    String name = notation.format(variable);
    return operand.hasBit()
        ? new Width(name, 1)
        : new Width(name, operand.area().bits(), Optional.of(operand.area()));
  }

  public boolean is(Area other) {
    return area.equals(Optional.of(other));
  }

  long lowest() {
    return bits == 1 ? 0 : -(1L << bits - 1);
  }

  long highest() {
    return (1L << bits) - 1;
  }

  public long unsigned(int value) {
    return value & highest();
  }

  public long signed(int value) {
    return bits == 1 ? unsigned(value) : value << -bits >> -bits;
  }

  /** The value as a number, and in hexadecimal where that says more. */
  public String format(int value) {
    long number = unsigned(value);
    if (number < 10) {
      return Long.toString(number);
    }
    return signed(value) < 0
        ? "%d (%d, %s)".formatted(number, signed(value), hex(value))
        : "%d (%s)".formatted(number, hex(value));
  }

  public String hex(int value) {
    return bits == 32
        ? "DH " + Words.toHex(Words.split(value))
        : "KH " + Words.toHex(new int[] {value});
  }
}
