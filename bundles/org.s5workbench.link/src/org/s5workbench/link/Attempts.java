package org.s5workbench.link;

import java.util.concurrent.atomic.AtomicInteger;

/** Decides whether a job that has failed is worth another try. One for each thing to be done. */
final class Attempts {
  private static final int MOST_FAULTS = 24;
  private static final int MOST_SILENCES = 3;
  private static final int MOST_REFUSALS = 3;
  private static final int MOST_BROKEN_DIALOGUES = 6;

  private final AtomicInteger noise;
  private int faults;
  private int broken;
  private int silences;
  private int refusals;

  /**
   * @param noise counts the jobs on this line that have failed, and then succeeded
   */
  Attempts(AtomicInteger noise) {
    this.noise = noise;
  }

  /** Throws the fault if another try will not help. */
  void failed(LinkException fault) throws LinkException {
    if (!(fault instanceof Wire.Violation || fault instanceof Wire.Refusal)) {
      throw fault;
    }
    faults++;
    silences = fault instanceof Wire.Silence ? silences + 1 : 0;
    refusals = fault instanceof Wire.Refusal ? refusals + 1 : 0;
    broken = fault instanceof Wire.Nonsense || refusals > 0 ? 0 : broken + 1;
    // A CPU also refuses a job that has come damaged, so on a noisy line a refusal says less.
    if (refusals >= (noise.get() == 0 ? MOST_REFUSALS : MOST_FAULTS) || silences >= MOST_SILENCES) {
      throw fault;
    } else if (faults >= MOST_FAULTS || broken >= MOST_BROKEN_DIALOGUES) {
      throw new Wire.Violation(fault.getMessage() + " (tried " + faults + " times)");
    }
  }

  void succeeded() {
    noise.addAndGet(faults);
    faults = 0;
    broken = 0;
    silences = 0;
    refusals = 0;
  }
}
