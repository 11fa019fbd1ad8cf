package org.s5workbench.sim.internal.cpu928;

import java.util.EnumSet;
import java.util.Locale;
import org.s5workbench.sim.Mode;
import org.s5workbench.sim.internal.clock.ClockSetter;
import org.s5workbench.sim.internal.clock.TimeWords;
import org.s5workbench.sim.internal.clock.TimeWords.Part;
import org.s5workbench.sim.internal.clock.TimedJob;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;
import org.s5workbench.sim.internal.machine.Time;

/**
 * OB 150, 151 and 153 for the clock and its interrupts; OB 221 and 222 for the cycle monitoring.
 */
final class TimeFunctions {
  private static final int WORDS = 4;
  private static final int SET = 1;
  private static final int READ = 2;
  private static final int CLOCK_ERROR = 0x1A4C;
  private static final int JOB_ERROR = 0x1A4D;
  private static final int DELAY_ERROR = 0x1A4F;
  private static final int BLOCK_MISSING = 0x1A07;
  private static final long SETTING_NANOS = 68 * Time.MICROSECOND;

  private final Cpu928 cpu;

  TimeFunctions(Cpu928 cpu) {
    this.cpu = cpu;
  }

  /** OB 150. */
  void clock(Machine m, Level r) {
    int field = field(m, r, CLOCK_ERROR);
    if (function(r) == READ) {
      write(m, field, cpu.clock.read());
      return;
    }
    TimeWords time = TimeWords.read(m.ram, field);
    if (TimedJob.typeOf(time) != 0 && time.firstIllegal(EnumSet.allOf(Part.class)).isEmpty()) {
      throw FunctionError.of(m, CLOCK_ERROR, 0x0209, "bits 0 to 3 of the third word must be 0");
    }
    conclude(m, CLOCK_ERROR, cpu.clockSetter.setClock(time));
    m.now += SETTING_NANOS;
  }

  /** OB 151. */
  void timedJob(Machine m, Level r) {
    int field = field(m, r, JOB_ERROR);
    if (function(r) == READ) {
      write(m, field, cpu.timedJob.read());
    } else {
      conclude(m, JOB_ERROR, cpu.clockSetter.setJob(TimeWords.read(m.ram, field)));
    }
  }

  private static int function(Level r) {
    return r.accu2 >> 12 & 0xF;
  }

  private static int field(Machine m, Level r, int error) {
    if (function(r) != SET && function(r) != READ) {
      throw FunctionError.of(m, error, 1, "the function in ACCU 2 must be 1 or 2");
    }
    return FunctionError.checkedField(m, r.accu2 >> 8 & 0xF, WORDS, error, BLOCK_MISSING);
  }

  private static void write(Machine m, int field, TimeWords time) {
    time.write(m.ram, field);
    m.blocks.written(field, WORDS);
  }

  private static void conclude(Machine m, int error, int problem) {
    if (problem == ClockSetter.WRONG_JOB_TYPE) {
      throw FunctionError.of(m, error, 0x0209, "the job type must be from 0 to 7");
    } else if (problem == ClockSetter.WRONG_FORMAT) {
      throw FunctionError.of(
          m, error, 0x020A, "the clock and the timed job differ in the hour's format");
    } else if (problem != 0) {
      String part = Part.values()[problem - 1].name().toLowerCase(Locale.ROOT);
      throw FunctionError.of(
          m, error, 0x0200 + problem, "the value for the " + part + " is illegal");
    }
  }

  /** OB 153. */
  void delayJob(Machine m, Level r) {
    switch (cpu.interrupts.delay.serve(r)) {
      case WRONG_FUNCTION ->
          throw FunctionError.of(m, DELAY_ERROR, 1, "the function in ACCU 1 must be 1, 2 or 3");
      case NO_DELAY -> throw FunctionError.of(m, DELAY_ERROR, 2, "the delay in ACCU 2 is 0");
      default -> m.yieldTurn();
    }
  }

  /** OB 221. */
  void setMonitoring(Machine m, Level r) {
    int longest = cpu.model.longestMonitoringMillis;
    if (r.accu1 < 1 || r.accu1 > longest) {
      throw FunctionError.of(m, 0x1A3A, "the time in ACCU 1 must be from 1 to " + longest + " ms");
    }
    cpu.monitoringMillis = r.accu1;
    retrigger(m, r);
    m.yieldTurn();
  }

  /** OB 222. A start-up is not monitored. */
  void retrigger(Machine m, Level r) {
    if (cpu.mode() == Mode.RUN) {
      cpu.watchdog.start(cpu.monitoringMillis);
      cpu.statistics.disturb();
    }
  }
}
