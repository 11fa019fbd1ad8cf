package org.s5workbench.sim.internal.cpu948;

import org.s5workbench.sim.internal.system.ProgramMemory;
import org.s5workbench.step5.BlockId;

/** The user memory, with the password that a program sets through RS 120 (section 8.3.5). */
final class ProtectedMemory948 extends ProgramMemory {
  private static final int WORD = 120;
  private static final int EXECUTE = 0x8000;
  private static final int SET = 0x4000;
  private static final int PASSWORD = 0x3FFF;
  private static final int ATTEMPTS = 5;

  private static final int ERROR = 0x4000;
  private static final int TOO_MANY_ATTEMPTS = 0x01;
  private static final int ILLEGAL_PASSWORD = 0x02;
  private static final int ALREADY_ACTIVE = 0x04;
  private static final int WRONG_PASSWORD = 0x08;
  private static final int NOT_ACTIVE = 0x10;

  private final Cpu948 cpu;
  private int password;
  private int failures;

  ProtectedMemory948(Cpu948 cpu) {
    super(cpu.machine);
    this.cpu = cpu;
  }

  @Override
  public void changed() {
    cpu.restarts.programChanged();
  }

  @Override
  public boolean protects(BlockId block) {
    return isActive() && m.blocks.has(block);
  }

  private boolean isActive() {
    return password != 0;
  }

  void clearPassword() {
    password = 0;
    failures = 0;
  }

  void coldRestart() {
    failures = 0;
  }

  /** Carries out a job that stands in RS 120, and leaves the result there. */
  void checkpoint() {
    int job = m.systemData(WORD);
    if ((job & EXECUTE) != 0) {
      int problem = execute((job & SET) != 0, job & PASSWORD);
      m.setSystemData(WORD, problem == 0 ? 0 : ERROR | failures << 8 | problem);
    }
  }

  private int execute(boolean setting, int given) {
    if (failures >= ATTEMPTS) {
      return TOO_MANY_ATTEMPTS;
    } else if (given == 0 || given == PASSWORD) {
      return ILLEGAL_PASSWORD;
    } else if (setting == isActive()) {
      return setting ? ALREADY_ACTIVE : NOT_ACTIVE;
    } else if (!setting && given != password) {
      failures++;
      return WRONG_PASSWORD;
    }
    password = setting ? given : 0;
    failures = 0;
    return 0;
  }
}
