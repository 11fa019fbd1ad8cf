package org.s5workbench.sim.internal.handling;

import java.util.List;
import org.s5workbench.sim.internal.handling.HandlingError.Refusal;
import org.s5workbench.sim.internal.machine.Machine;

/** The job status word ANZW, and the length word behind it (tables 12.8 and 12.9). */
record StatusWord(TransferArea place) {
  static final int READY = 0x01;
  static final int RUNNING = 0x02;
  static final int DONE = 0x04;
  static final int FAILED = 0x08;
  static final int TRANSFERRING = 0x10;
  static final int SENT = 0x20;
  static final int RECEIVED = 0x40;
  private static final int LOCKED = 0x80;
  private static final int MANAGEMENT = 0xF0;

  static StatusWord at(Machine m, String type, int block, int start) throws Refusal {
    HandlingError.WRONG_STATUS_WORD.unless(List.of("FW", "MW", "DB", "DX").contains(type));
    var status =
        new StatusWord(
            type.endsWith("W")
                ? new TransferArea("FY", 0, start, 4)
                : new TransferArea(type, block, start, 2));
    status.locate(m);
    return status;
  }

  private ByteSpan locate(Machine m) throws Refusal {
    try {
      return place.locate(m);
    } catch (Refusal e) {
      throw HandlingError.WRONG_STATUS_WORD.refusal();
    }
  }

  boolean isLocked(Machine m) throws Refusal {
    return (locate(m).word(0) & LOCKED) != 0;
  }

  /** The status and error bits come from the processor. */
  void show(Machine m, int status) throws Refusal {
    ByteSpan words = locate(m);
    words.setWord(0, words.word(0) & MANAGEMENT | status);
  }

  /** What the ALL functions and CONTROL 0 leave. */
  void showJob(Machine m, int job) throws Refusal {
    locate(m).setWord(0, job);
  }

  void showProgress(Machine m, int clear, int set, int bytes) throws Refusal {
    ByteSpan words = locate(m);
    words.setWord(0, words.word(0) & ~clear | set);
    words.setWord(1, bytes);
  }
}
