package org.s5workbench.sim.internal.cpu948;

import java.util.function.Function;
import java.util.function.Supplier;
import org.s5workbench.sim.internal.clock.TimeWords;
import org.s5workbench.sim.internal.functions.DataField;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.machine.Machine;

/** OB 121 and OB 150, which set and read the clock, and OB 151, which gives it a job. */
final class ClockFunctions {
  private static final int SET = 1;
  private static final int READ = 2;
  private static final int WORDS = 4;

  private final Cpu948 cpu;

  ClockFunctions(Cpu948 cpu) {
    this.cpu = cpu;
  }

  /** OB 121. */
  void atBaseAddress(Machine m, Level r) {
    int function = r.accu1 & 0xFFFF;
    if (function == SET) {
      long high = m.memory.readDouble(r.br);
      int problem = set(new TimeWords(high << 32 | m.memory.readDouble(r.br + 2) & 0xFFFF_FFFFL));
      r.accu1 = problem == 0 ? 0 : 0xF100 + problem;
    } else if (function == READ) {
      TimeWords time = cpu.showClock();
      for (int i = 0; i < WORDS; i++) {
        m.memory.writeWord(r.br + i, time.word(i));
      }
      r.accu1 = 0;
    } else {
      r.accu1 = 0xF001;
    }
  }

  /** OB 150. */
  void inDataField(Machine m, Level r) {
    SpecialFunctions948.conclude(r, transfer(m, r, 0x9600, this::set, cpu::showClock));
  }

  /** OB 151. */
  void timedJob(Machine m, Level r) {
    SpecialFunctions948.conclude(
        r,
        cpu.settings.usesInputByte()
            ? 0x9710
            : transfer(m, r, 0x9700, cpu.clockSetter::setJob, cpu.timedJob::read));
  }

  /** Gives an error identifier from {@code base} up, or 0. */
  private static int transfer(
      Machine m,
      Level r,
      int base,
      Function<TimeWords, Integer> setter,
      Supplier<TimeWords> getter) {
    int function = r.accu2 >> 12 & 0xF;
    if (function != SET && function != READ) {
      return base + 0x11;
    }
    DataField field =
        DataField.find(m, r.accu2 >> 8 & 0xF, r.accu2 & 0xFF, r.accu1 & 0xFFFF, WORDS);
    if (field.problem() != null) {
      return base
          + switch (field.problem()) {
            case BLOCK_MISSING -> 0x01;
            case AREA -> 0x12;
            case BLOCK_NUMBER -> 0x13;
            case START -> 0x14;
            case BLOCK_TOO_SHORT -> 0x15;
          };
    }
    if (function == READ) {
      getter.get().write(m.ram, field.offset());
      return 0;
    }
    int problem = setter.apply(TimeWords.read(m.ram, field.offset()));
    return problem == 0 ? 0 : base + 0x20 + problem;
  }

  private int set(TimeWords time) {
    int problem = cpu.clockSetter.setClock(time);
    cpu.showClock();
    return problem;
  }
}
