package org.s5workbench.sim.internal.serial;

/** The parameter set of the computer link (table 12.30), with its times in nanoseconds. */
record LinkSettings(
    Framing framing,
    boolean checked,
    boolean highPriority,
    long characterDelay,
    long timeout,
    long blockWait,
    int connectAttempts,
    int sendAttempts) {

  static LinkSettings of(DriverParameters set, int mode) {
    return new LinkSettings(
        Framing.of(set, 1),
        mode == 2,
        set.word(3, 0, 1, 1) == 1,
        set.time(4, 22),
        set.time(5, 200),
        set.time(6, 400),
        set.word(7, 1, 0xFF, 6),
        set.word(8, 1, 0xFF, 6));
  }

  boolean hasTimesInOrder() {
    return characterDelay < timeout && timeout < blockWait;
  }
}
