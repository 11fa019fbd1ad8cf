package org.s5workbench.sim.internal.small;

import org.s5workbench.sim.internal.alu.Bcd;
import org.s5workbench.sim.internal.machine.IntegralParameters;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.step5.BlockType;

/** FB 240 to 243 of the small CPUs: BCD conversion, multiplication and division. */
final class ArithmeticBlocks {

  private static final long CALL_NANOS = 200 * Time.MICROSECOND;

  private ArithmeticBlocks() {}

  static void install(Machine m) {
    m.install(BlockType.FB, 240, ArithmeticBlocks::fromBcd);
    m.install(BlockType.FB, 241, ArithmeticBlocks::toBcd);
    m.install(BlockType.FB, 242, ArithmeticBlocks::multiply);
    m.install(BlockType.FB, 243, ArithmeticBlocks::divide);
  }

  /** Takes the call's time, and checks its number of parameters. */
  static IntegralParameters begin(Machine m, int parameters) {
    m.now += CALL_NANOS;
    m.actuals.require(parameters);
    return m.actuals;
  }

  /** COD:B4 with BCD, SBCD and DUAL. */
  private static void fromBcd(Machine m, Level r) {
    IntegralParameters actuals = begin(m, 3);
    int magnitude = Bcd.decode(actuals.read(1, 16));
    actuals.write(3, 16, actuals.read(2, 1) == 0 ? magnitude : -magnitude);
  }

  /** COD:16 with DUAL, SBCD, BCD2 and BCD1. */
  private static void toBcd(Machine m, Level r) {
    IntegralParameters actuals = begin(m, 4);
    int value = (short) actuals.read(1, 16);
    int digits = Bcd.encode(Math.abs(value));
    actuals.writeBit(2, value < 0);
    actuals.write(3, 8, digits >> 16);
    actuals.write(4, 16, digits);
  }

  /** MUL:16 with Z1, Z2, Z3=0, Z32 and Z31. */
  private static void multiply(Machine m, Level r) {
    IntegralParameters actuals = begin(m, 5);
    int product = (short) actuals.read(1, 16) * (short) actuals.read(2, 16);
    actuals.writeBit(3, product == 0);
    actuals.write(4, 16, product >> 16);
    actuals.write(5, 16, product);
  }

  /** DIV:16 with Z1, Z2, OV, FEH, Z3=0, Z4=0, Z3 and Z4. */
  private static void divide(Machine m, Level r) {
    IntegralParameters actuals = begin(m, 8);
    int dividend = (short) actuals.read(1, 16);
    int divisor = (short) actuals.read(2, 16);
    actuals.writeBit(3, dividend == Short.MIN_VALUE && divisor == -1);
    actuals.writeBit(4, divisor == 0);
    if (divisor != 0) {
      actuals.writeBit(5, dividend / divisor == 0);
      actuals.writeBit(6, dividend % divisor == 0);
      actuals.write(7, 16, dividend / divisor);
      actuals.write(8, 16, dividend % divisor);
    }
  }
}
