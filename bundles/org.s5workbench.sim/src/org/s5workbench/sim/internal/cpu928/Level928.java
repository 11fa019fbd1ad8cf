package org.s5workbench.sim.internal.cpu928;

import java.util.List;
import org.s5workbench.sim.internal.machine.CallStack;
import org.s5workbench.sim.internal.machine.Level;
import org.s5workbench.sim.internal.system.ErrorTable;
import org.s5workbench.sim.internal.system.SystemProgram;

/** The program processing levels (appendix 4). The basic ones come first, by rising priority. */
enum Level928 {
  CYCLE(SystemProgram.CYCLE, 0x04, 1),
  TIMED_JOB("TIMED JOB", 0x18, 9),
  EVERY_5_S("TIME INT 5 S", 0x06, 18),
  EVERY_2_S("TIME INT 2 S", 0x08, 17),
  EVERY_1_S("TIME INT 1 S", 0x0A, 16),
  EVERY_500_MS("TIME INT 500 MS", 0x0C, 15),
  EVERY_200_MS("TIME INT 200 MS", 0x0E, 14),
  EVERY_100_MS("TIME INT 100 MS", 0x10, 13),
  EVERY_50_MS("TIME INT 50 MS", 0x12, 12),
  EVERY_20_MS("TIME INT 20 MS", 0x14, 11),
  EVERY_10_MS("TIME INT 10 MS", 0x16, 10),
  CONTROLLER("CONTROLLER INT", 0x1C),
  DELAY("DELAY INT", 0x20, 6),
  PROCESS("PROCESS INT", 0x24, 2),
  COLD("COLD RESTART", 0x02, 20),
  MANUAL_RETENTIVE("RETENTIVE MANUAL COLD RESTART", 0x28, 21),
  AUTOMATIC_RETENTIVE("RETENTIVE AUTOMATIC COLD RESTART", 0x2A, 22),
  MANUAL_WARM("MANUAL WARM RESTART", 0x44, 21),
  AUTOMATIC_WARM("AUTOMATIC WARM RESTART", 0x46, 22),
  ABORT("ABORT", 0x2C, 28),
  WECK("WECK-FE", 0x30),
  ZYK("ZYK", 0x34),
  BCF("BCF", 0x38),
  LZF("LZF", 0x3A),
  ADF("ADF", 0x3C),
  QVZ("QVZ", 0x3E);

  static final List<Level928> ALL = List.of(values());

  final String title;

  /** LEVEL in the ISTACK. */
  final int number;

  /** Its OB, unless that depends on the error. */
  final int block;

  Level928(String title, int number) {
    this(title, number, ErrorTable.NO_BLOCK);
  }

  Level928(String title, int number, int block) {
    this.title = title;
    this.number = number;
    this.block = block;
  }

  static Level928 of(Level level) {
    return ALL.stream().filter(known -> known.title.equals(level.name)).findFirst().orElse(CYCLE);
  }

  /** Its place in a set of interrupts. */
  int bit() {
    return 1 << ordinal();
  }

  boolean isActiveIn(CallStack stack) {
    for (int i = 0; i < stack.levelCount(); i++) {
      if (title.equals(stack.level(i).name)) {
        return true;
      }
    }
    return false;
  }
}
