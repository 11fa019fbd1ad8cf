package org.s5workbench.sim.internal.functions;

import org.s5workbench.sim.internal.machine.BlockFrame;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;
import org.s5workbench.sim.internal.memory.Ram;
import org.s5workbench.sim.internal.operations.FloatOperations;
import org.s5workbench.step5.Area;
import org.s5workbench.step5.Operand;
import org.s5workbench.step5.Step5Float;

/** OB 251 (CPU 945 manual, section 2.11.12). All its state is in the controller's data block. */
public final class PidAlgorithm {
  private static final int GAIN = 1;
  private static final int PROPORTION = 3;
  private static final int INTEGRAL = 5;
  private static final int DERIVATIVE = 7;
  private static final int SETPOINT = 9;
  private static final int CONTROL = 11;
  private static final int MANUAL_VALUE = 12;
  private static final int UPPER_LIMIT = 14;
  private static final int LOWER_LIMIT = 16;
  private static final int FIRST_VARIABLE = 18;
  private static final int ACTUAL = 22;
  private static final int DISTURBANCE = 24;
  private static final int SUBSTITUTE = 29;
  private static final int OUTPUT = 48;

  // The manual does not say which words hold the past. Each input has its last value and change.
  private static final int PAST_DEVIATION = 32;
  private static final int PAST_SUBSTITUTE = 34;
  private static final int PAST_DISTURBANCE = 36;
  private static final int PAST_DERIVATIVE = 38;
  private static final int REMAINDER = 40;
  private static final int MANUAL_STEPS = 42;

  private static final int AUTOMATIC = 1;
  private static final int USES_SUBSTITUTE = 1 << 1;
  private static final int OFF = 1 << 2;
  private static final int VELOCITY = 1 << 3;
  private static final int HOLDS = 1 << 4;
  private static final int NO_DISTURBANCE = 1 << 5;

  private static final double UNIT = 1024;
  private static final int STEPS_TO_MANUAL_VALUE = 4;
  private static final long NANOS = 110 * Time.MICROSECOND;

  private final Ram ram;
  private final int data;

  private PidAlgorithm(Ram ram, int data) {
    this.ram = ram;
    this.data = data;
  }

  public static void sample(Machine m, Level r) {
    BlockFrame frame = m.stack.frame;

    m.now += NANOS;
    if (m.openDataWords() > OUTPUT) {
      new PidAlgorithm(m.ram, frame.data).sample();
    } else {
      r.accu1 = frame.dataBlock == null ? 1 : 2;
      throw m.operands.beyondDataBlock(OUTPUT, Operand.of(Area.DW, OUTPUT));
    }
  }

  private void sample() {
    if (is(OFF)) {
      ram.clear(data + 2 * FIRST_VARIABLE, 2 * (OUTPUT + 1 - FIRST_VARIABLE));
      return;
    }
    double increment = increment();
    if (is(AUTOMATIC)) {
      set(MANUAL_STEPS, 0);
      output(is(VELOCITY) ? increment : get(OUTPUT) + getFloat(REMAINDER) + increment);
    } else {
      setFloat(PAST_DERIVATIVE, 0);
      output(manualOutput());
    }
  }

  /** Also notes this sample's inputs as the past. */
  private double increment() {
    int deviation = get(SETPOINT) - get(ACTUAL);
    int curvature = advance(PAST_DEVIATION, deviation);
    if (is(USES_SUBSTITUTE)) {
      curvature = advance(PAST_SUBSTITUTE, get(SUBSTITUTE));
    }
    double derivative = ((double) get(DERIVATIVE) * curvature + getFloat(PAST_DERIVATIVE)) / 2;
    setFloat(PAST_DERIVATIVE, derivative);
    double proportional = get(PROPORTION) / UNIT * get(PAST_DEVIATION + 1);
    double increment =
        get(GAIN) / UNIT * (proportional + get(INTEGRAL) / UNIT * deviation + derivative);
    if (is(NO_DISTURBANCE)) {
      return increment;
    }
    advance(PAST_DISTURBANCE, get(DISTURBANCE));
    return increment + get(PAST_DISTURBANCE + 1);
  }

  /** Stores an input and its change, and gives the change of that change. */
  private int advance(int past, int value) {
    int change = value - get(past);
    int curvature = change - get(past + 1);
    set(past, value);
    set(past + 1, change);
    return curvature;
  }

  private double manualOutput() {
    if (is(HOLDS)) {
      return is(VELOCITY) ? 0 : get(OUTPUT);
    }
    set(MANUAL_STEPS, Math.min(get(MANUAL_STEPS) + 1, STEPS_TO_MANUAL_VALUE));
    boolean arrived = is(VELOCITY) || get(MANUAL_STEPS) == STEPS_TO_MANUAL_VALUE;
    return arrived ? get(MANUAL_VALUE) : (get(OUTPUT) + get(MANUAL_VALUE)) / 2.0;
  }

  /** What is lost in rounding is kept, so that a small integral action adds up. */
  private void output(double value) {
    double limited = Math.max(get(LOWER_LIMIT), Math.min(get(UPPER_LIMIT), value));
    set(OUTPUT, (int) Math.round(limited));
    setFloat(REMAINDER, limited - get(OUTPUT));
  }

  private boolean is(int controlBit) {
    return (get(CONTROL) & controlBit) != 0;
  }

  private int get(int word) {
    return (short) ram.word(data + 2 * word);
  }

  private void set(int word, int value) {
    ram.setWord(data + 2 * word, value);
  }

  private double getFloat(int word) {
    return Step5Float.toDouble(ram.read(data + 2 * word, Integer.SIZE, 0));
  }

  private void setFloat(int word, double value) {
    ram.write(data + 2 * word, Integer.SIZE, 0, FloatOperations.encode(value));
  }
}
